import type { PreparedGraph, PreparedModel } from '../../model/prepared-model.ts'
import { activeResources, type GraphState } from '../../pricing/graph-state.ts'

/** One resource: after an arc it is max(low, before + consumption), and must not pass high. */
export interface Lane {
  readonly consumption: Int32Array
  readonly lows: Int32Array
  readonly highs: Int32Array
  readonly start: number
  /** The most that it may be at the end. */
  readonly last: number
}

/** The open arcs of a graph at their reduced costs, in one direction. Arcs keep the graph's numbers. */
export interface Network {
  readonly start: number
  readonly end: number
  readonly startCost: number
  /** Per vertex, the parent of its set. */
  readonly sets: Int32Array
  readonly tails: Int32Array
  readonly heads: Int32Array
  readonly costs: Float64Array
  /** Per vertex. */
  readonly leaving: readonly (readonly number[])[]
  /** The first never falls. Its value is a label's level. */
  readonly lanes: readonly Lane[]
}

const LEAST_WORD = -(2 ** 31)

export function toNetwork(
  { parentSets }: PreparedModel,
  graph: PreparedGraph,
  state: GraphState,
  costs: Float64Array,
  startCost: number,
): Network {
  const { source, sink, tails, heads } = graph
  const lanes = activeResources(graph, state).map(({ consumption, lower, upper }) => ({
    consumption,
    lows: heads.map((head, arc) => Math.max(lower[head], lower[tails[arc]] + consumption[arc])),
    highs: heads.map((head) => upper[head]),
    start: lower[source],
    last: upper[sink],
  }))
  const [{ consumption, lows, highs }] = lanes
  state.openArcs.forEach((arc, position) => {
    lows[arc] = Math.max(lows[arc], state.from[position] + consumption[arc])
    highs[arc] = Math.min(highs[arc], state.until[position])
  })
  const sets = graph.vertexSets.map((set) => parentSets[set])
  const leaving = groupArcs(state.openArcs, tails, graph.sets.length)
  return { start: source, end: sink, startCost, sets, tails, heads, costs, leaving, lanes }
}

/** A backward value is the most that the forward one may be, negated. Two halves fit if their values sum to at most 0. */
export function reversed(network: Network): Network {
  const { start, end, tails, heads, sets } = network
  const lanes = network.lanes.map(({ consumption, lows, highs, start, last }) => ({
    consumption,
    lows: consumption.map((amount, arc) => Math.max(LEAST_WORD, amount - highs[arc])),
    highs: consumption.map((amount, arc) => amount - lows[arc]),
    start: -last,
    last: -start,
  }))
  const leaving = groupArcs(network.leaving.flat(), heads, sets.length)
  return { ...network, start: end, end: start, startCost: 0, tails: heads, heads: tails, leaving, lanes }
}

/** Per group of vertices, the highest level from which some arc still enters it. A vertex of no group has -1. */
export function lastChances({ leaving, heads, lanes }: Network, groups: Int32Array, count: number): Float64Array {
  const [{ consumption, highs }] = lanes
  const levels = new Float64Array(count).fill(-Infinity)
  for (const arcs of leaving) {
    for (const arc of arcs) {
      const group = groups[heads[arc]]
      if (group >= 0) levels[group] = Math.max(levels[group], highs[arc] - consumption[arc])
    }
  }
  return levels
}

function groupArcs(arcs: Iterable<number>, ends: Int32Array, vertexCount: number): number[][] {
  const groups = Array.from({ length: vertexCount }, (): number[] => [])
  for (const arc of arcs) groups[ends[arc]].push(arc)
  return groups
}
