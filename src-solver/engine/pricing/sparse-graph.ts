import type { PreparedGraph, PreparedModel } from '../model/prepared-model.ts'
import { closeArcs, type GraphState } from './graph-state.ts'

/** For heuristic pricing: the arcs between each vertex and about `nearest` sets, and all at vertices that may recur. */
export function sparsify(model: PreparedModel, graph: PreparedGraph, state: GraphState, nearest: number): GraphState {
  const { tails, heads, costs, vertexSets, twins } = graph
  const isHub = (vertex: number): boolean => vertexSets[vertex] >= model.elementarySetCount
  const ordinary = vertexSets.filter((_, vertex) => !isHub(vertex)).map((set) => model.parentSets[set])
  const degree = Math.ceil(nearest * Math.sqrt(ordinary.length / new Set(ordinary).size || 1))
  const isKept = new Uint8Array(tails.length)
  for (const ends of [tails, heads]) {
    const cheapest = Array.from(graph.sets, (): number[] => [])
    for (const arc of state.openArcs) {
      const arcs = cheapest[ends[arc]]
      if (arcs.length === degree && costs[arc] >= costs[arcs[degree - 1]]) continue
      arcs.splice(arcs.findLastIndex((other) => costs[other] <= costs[arc]) + 1, 0, arc)
      arcs.length = Math.min(arcs.length, degree)
    }
    for (const arc of cheapest.flat()) isKept[arc] = isKept[twins?.[arc] ?? arc] = 1
  }
  return closeArcs(state, (arc) => isKept[arc] === 0 && !isHub(tails[arc]) && !isHub(heads[arc]))
}
