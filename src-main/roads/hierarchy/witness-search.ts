import { allows, NO_LIMIT } from '../rules/limits.ts'
import { UNREACHED } from './hierarchy.ts'
import { MinHeap } from '../../../src-solver/problem/min-heap.ts'
import { COST, ENTRY, into, LIMIT, OTHER, outOf, type ShrinkingGraph } from './shrinking-graph.ts'

/** Giving up early costs a needless shortcut, never a wrong answer. */
const MOST_SETTLED = 200
const NO_TARGET = -1

/** Finds the shortcuts that removing a state calls for: the paths through it that no other path matches. */
export class WitnessSearch {
  readonly #graph: ShrinkingGraph
  readonly #heap = new MinHeap()
  readonly #cost: Int32Array
  /** For a target still without a witness, the cost to match. */
  readonly #toMatch: Int32Array
  readonly #reached: Int32Array
  #reachedCount = 0

  constructor(graph: ShrinkingGraph, stateCount: number) {
    this.#graph = graph
    this.#cost = new Int32Array(stateCount).fill(UNREACHED)
    this.#toMatch = new Int32Array(stateCount).fill(NO_TARGET)
    this.#reached = new Int32Array(stateCount)
  }

  /** In turn, the places in the pool of each shortcut's arc into the state and of its arc out. */
  shortcutsFor(state: number): number[] {
    const graph = this.#graph
    const { pool } = graph
    const [firstExit, endOfExits] = [graph.start(outOf(state)), graph.end(outOf(state))]
    const shortcuts: number[] = []
    for (let entry = graph.start(into(state)); entry < graph.end(into(state)); entry += ENTRY) {
      const source = pool[entry + OTHER]
      for (let exit = firstExit; exit < endOfExits; exit += ENTRY) {
        const target = pool[exit + OTHER]
        const through = pool[entry + COST] + pool[exit + COST]
        if (target !== source && graph.size(into(target)) > 1) this.#toMatch[target] = through
      }
      this.#search(source, state, pool[entry + LIMIT])
      for (let exit = firstExit; exit < endOfExits; exit += ENTRY) {
        const target = pool[exit + OTHER]
        if (this.#cost[target] > pool[entry + COST] + pool[exit + COST]) shortcuts.push(entry, exit)
        this.#toMatch[target] = NO_TARGET
      }
      while (this.#reachedCount > 0) this.#cost[this.#reached[--this.#reachedCount]] = UNREACHED
    }
    return shortcuts
  }

  /** Dijkstra round `avoided`, over arcs that are open to whatever `limit` lets through. */
  #search(source: number, avoided: number, limit: number): void {
    const { pool, spans } = this.#graph
    const heap = this.#heap
    const costs = this.#cost
    const toMatch = this.#toMatch
    let bound = this.#dearestUnmatched(avoided)
    costs[source] = 0
    this.#reached[this.#reachedCount++] = source
    heap.size = 0
    heap.push(0, source)
    for (let settled = 0; settled < MOST_SETTLED && heap.size > 0 && heap.leastKey < bound;) {
      const costHere = heap.leastKey
      const state = heap.pop()
      if (costHere > costs[state]) continue
      settled++
      for (let at = spans[4 * state], end = spans[4 * state + 1]; at < end; at += ENTRY) {
        const other = pool[at + OTHER]
        const cost = costHere + pool[at + COST]
        if (cost > bound || cost >= costs[other] || other === avoided) continue
        if (pool[at + LIMIT] !== NO_LIMIT && !allows(pool[at + LIMIT], limit)) continue
        if (costs[other] === UNREACHED) this.#reached[this.#reachedCount++] = other
        costs[other] = cost
        heap.push(cost, other)
        if (cost > toMatch[other]) continue
        const wasDearest = toMatch[other] === bound
        toMatch[other] = NO_TARGET
        if (wasDearest) bound = this.#dearestUnmatched(avoided)
      }
    }
  }

  #dearestUnmatched(state: number): number {
    const graph = this.#graph
    let dearest = NO_TARGET
    for (let exit = graph.start(outOf(state)); exit < graph.end(outOf(state)); exit += ENTRY) {
      dearest = Math.max(dearest, this.#toMatch[graph.pool[exit + OTHER]])
    }
    return dearest
  }
}
