// Builds the hierarchy: takes out the state that is missed least, adds the shortcuts that keep all costs, and repeats.
import { type IntList, intList } from '../flat-arrays.ts'
import { type Graph, stateCountOf } from '../network/network.ts'
import { tighterOf } from '../rules/limits.ts'
import { type Climbs, type Hierarchy, UNREACHED } from './hierarchy.ts'
import { MinHeap } from '../../../src-solver/problem/min-heap.ts'
import { ARC, COST, ENTRY, into, LIMIT, OTHER, outOf, ShrinkingGraph } from './shrinking-graph.ts'
import { WitnessSearch } from './witness-search.ts'

/** Contraction ends once the remaining states have this many arcs each. Only a large, even grid gets there early. */
const CORE_DEGREE = 28
/** Against a state's depth, in its priority. */
const SHORTCUT_WEIGHT = 8
const PRIORITY_PER_LEVEL = 100
/** A state this near to the head of the queue is not worth searching round a second time. */
const SLACK = PRIORITY_PER_LEVEL / 2
const STATES_BETWEEN_REPORTS = 512

export function contract(graph: Graph, onProgress: (fraction: number) => void, coreDegree = CORE_DEGREE): Hierarchy {
  const count = stateCountOf(graph)
  const remaining = startingGraph(graph)
  const witnesses = new WitnessSearch(remaining, count)
  const depth = new Int32Array(count)
  /** Of the pairs of an arc in and an arc out, the share that needed a shortcut at the last search. */
  const shareBridged = new Float32Array(count)
  const halves = intList()
  const queue = new MinHeap()

  const pairsAt = (state: number): number => remaining.size(outOf(state)) * remaining.size(into(state))

  function shortcutsFor(state: number): number[] {
    const shortcuts = witnesses.shortcutsFor(state)
    shareBridged[state] = shortcuts.length / 2 / (pairsAt(state) || 1)
    return shortcuts
  }

  /** Few shortcuts for the arcs removed keep the graph sparse, and a small depth spreads the work evenly. */
  function priorityOf(state: number): number {
    const removed = remaining.size(outOf(state)) + remaining.size(into(state))
    const growth = (shareBridged[state] * pairsAt(state)) / (removed || 1)
    return Math.round(PRIORITY_PER_LEVEL * (depth[state] + SHORTCUT_WEIGHT * growth))
  }

  /** Puts back a state that no longer belongs at the head of the queue. */
  function defers(state: number, slack: number): boolean {
    const priority = priorityOf(state)
    const isLate = queue.size > 0 && priority > queue.leastKey + slack
    if (isLate) queue.push(priority, state)
    return isLate
  }

  function takeOut(state: number, shortcuts: readonly number[]): void {
    remaining.detach(state)
    for (let at = 0; at < shortcuts.length; at += 2) {
      addShortcut(remaining, shortcuts[at], shortcuts[at + 1], graph.arcs.tail.length, halves)
    }
    for (const list of [outOf(state), into(state)]) {
      for (let at = remaining.start(list); at < remaining.end(list); at += ENTRY) {
        const neighbour = remaining.pool[at + OTHER]
        depth[neighbour] = Math.max(depth[neighbour], depth[state] + 1)
      }
    }
    remaining.tidy()
  }

  for (let state = 0; state < count; state++) {
    shortcutsFor(state)
    queue.push(priorityOf(state), state)
  }
  const stateOfNode = new Int32Array(count)
  while (queue.size > 0 && remaining.arcCount <= coreDegree * queue.size) {
    // Priorities are brought up to date only at the head of the queue: by the last search, then by a new one.
    const state = queue.pop()
    if (defers(state, 0)) continue
    const shortcuts = shortcutsFor(state)
    if (defers(state, SLACK)) continue
    takeOut(state, shortcuts)
    stateOfNode[queue.size] = state
    // The last states take by far the longest.
    if (queue.size % STATES_BETWEEN_REPORTS === 0) onProgress((1 - queue.size / count) ** 6)
  }
  const coreSize = queue.size
  for (let node = 0; node < coreSize; node++) stateOfNode[node] = queue.pop()

  const nodeOfState = new Int32Array(count)
  stateOfNode.forEach((state, node) => (nodeOfState[state] = node))
  const measures = measureArcs(graph, halves.values)
  const [outgoing, incoming] = [outOf, into].map((listOf) =>
    toClimbs(remaining, stateOfNode.map(listOf), nodeOfState, measures),
  )
  return { coreSize, nodeOfState, outgoing, incoming, halves: halves.values }
}

function startingGraph(graph: Graph): ShrinkingGraph {
  const { first, tail, head, turnCost, limit } = graph.arcs
  const shrinking = new ShrinkingGraph(stateCountOf(graph), tail, head)
  graph.edges.cost.forEach((cost, lane) => {
    for (let arc = first[lane]; arc < first[lane + 1]; arc++) {
      if (tail[arc] !== head[arc]) shrinking.add(tail[arc], head[arc], cost + turnCost[arc], limit[arc], arc)
    }
  })
  return shrinking
}

function addShortcut(graph: ShrinkingGraph, entry: number, exit: number, firstShortcut: number, halves: IntList): void {
  const { pool } = graph
  const cost = pool[entry + COST] + pool[exit + COST]
  const limit = tighterOf(pool[entry + LIMIT], pool[exit + LIMIT])
  const arc = firstShortcut + halves.length / 2
  if (cost >= UNREACHED || !graph.add(pool[entry + OTHER], pool[exit + OTHER], cost, limit, arc)) return
  halves.push(pool[entry + ARC])
  halves.push(pool[exit + ARC])
}

type Measures = Pick<Climbs, 'time' | 'length'>

/** By arc, shortcuts included. */
function measureArcs({ arcs, edges }: Graph, halves: Int32Array): Measures {
  const time = new Int32Array(arcs.tail.length + halves.length / 2)
  const length = new Int32Array(time.length)
  edges.time.forEach((laneTime, lane) => {
    for (let arc = arcs.first[lane]; arc < arcs.first[lane + 1]; arc++) {
      time[arc] = laneTime + arcs.turnTime[arc]
      length[arc] = edges.length[lane >> 1]
    }
  })
  for (let at = 0, arc = arcs.tail.length; at < halves.length; at += 2, arc++) {
    time[arc] = time[halves[at]] + time[halves[at + 1]]
    length[arc] = length[halves[at]] + length[halves[at + 1]]
  }
  return { time, length }
}

function toClimbs(graph: ShrinkingGraph, listOfNode: Int32Array, nodeOfState: Int32Array, measures: Measures): Climbs {
  const first = new Int32Array(listOfNode.length + 1)
  listOfNode.forEach((list, node) => (first[node + 1] = first[node] + graph.size(list)))
  const [other, cost, time, length, limit, arc] = Array.from(
    { length: 6 },
    () => new Int32Array(first[listOfNode.length]),
  )
  const { pool } = graph
  listOfNode.forEach((list, node) => {
    for (let at = graph.start(list), climb = first[node]; at < graph.end(list); at += ENTRY, climb++) {
      other[climb] = nodeOfState[pool[at + OTHER]]
      cost[climb] = pool[at + COST]
      limit[climb] = pool[at + LIMIT]
      arc[climb] = pool[at + ARC]
      time[climb] = measures.time[arc[climb]]
      length[climb] = measures.length[arc[climb]]
    }
  })
  return { first, other, cost, time, length, limit, arc }
}
