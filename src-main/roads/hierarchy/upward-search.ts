import type { Link } from '../network/halts.ts'
import { allows } from '../rules/limits.ts'
import { type Climbs, UNREACHED } from './hierarchy.ts'
import { MinHeap } from '../../../src-solver/problem/min-heap.ts'

/** Dijkstra up the hierarchy, a step at a time: forward from departures, or backward from arrivals. */
export class UpwardSearch {
  readonly climbs: Climbs
  /** By node. All but `cost` hold only for the nodes reached. */
  readonly cost: Int32Array
  readonly time: Int32Array
  readonly length: Int32Array
  /** The node before, and the climb from it. At the start they are -1 and the index of the link. */
  readonly #parent: Int32Array
  readonly #climb: Int32Array
  readonly #nodeOfState: Int32Array
  readonly #heap = new MinHeap()
  readonly #reached: number[] = []
  #need = 0

  constructor(climbs: Climbs, nodeOfState: Int32Array) {
    this.climbs = climbs
    this.#nodeOfState = nodeOfState
    this.cost = new Int32Array(nodeOfState.length).fill(UNREACHED)
    this.time = new Int32Array(nodeOfState.length)
    this.length = new Int32Array(nodeOfState.length)
    this.#parent = new Int32Array(nodeOfState.length)
    this.#climb = new Int32Array(nodeOfState.length)
  }

  start(links: readonly Link[], need: number): void {
    for (const node of this.#reached) this.cost[node] = UNREACHED
    this.#reached.length = this.#heap.size = 0
    this.#need = need
    links.forEach(({ state, cost, time, length }, index) => {
      const node = this.#nodeOfState[state]
      if (cost < this.cost[node]) this.#reach(node, cost, time, length, -1, index)
    })
  }

  /** No node still to be settled costs less. */
  get frontier(): number {
    return this.#heap.size > 0 ? this.#heap.leastKey : UNREACHED
  }

  /** The next node, whose cost is final, or -1. */
  settle(): number {
    while (this.#heap.size > 0) {
      const cost = this.#heap.leastKey
      const node = this.#heap.pop()
      if (cost === this.cost[node]) return node
    }
    return -1
  }

  climbFrom(node: number): void {
    const { first, other, cost, time, length, limit } = this.climbs
    const costs = this.cost
    const costHere = costs[node]
    for (let climb = first[node], end = first[node + 1]; climb < end; climb++) {
      const costThere = costHere + cost[climb]
      if (costThere >= costs[other[climb]] || !allows(limit[climb], this.#need)) continue
      this.#reach(
        other[climb],
        costThere,
        this.time[node] + time[climb],
        this.length[node] + length[climb],
        node,
        climb,
      )
    }
  }

  /** The arcs from `node` back down to the start, and the index of the link there. */
  trace(node: number): { arcs: number[]; link: number } {
    const arcs: number[] = []
    for (; this.#parent[node] >= 0; node = this.#parent[node]) arcs.push(this.climbs.arc[this.#climb[node]])
    return { arcs, link: this.#climb[node] }
  }

  #reach(node: number, cost: number, time: number, length: number, parent: number, climb: number): void {
    if (this.cost[node] === UNREACHED) this.#reached.push(node)
    this.cost[node] = cost
    this.time[node] = time
    this.length[node] = length
    this.#parent[node] = parent
    this.#climb[node] = climb
    this.#heap.push(cost, node)
  }
}
