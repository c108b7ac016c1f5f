import type { Graph } from './model.ts'

export function mirrorOf(graph: Graph, vertex: number): number {
  if (vertex === graph.source) return graph.sink
  return vertex === graph.sink ? graph.source : (graph.mirrors?.[vertex] ?? vertex)
}

/**
 * Pairs each arc with its reverse if every path may be walked backward at no difference, and otherwise returns null.
 * One labelling then serves both directions (Pessoa et al. 2020, 5.1.1).
 */
export function findTwinArcs(graph: Graph): Int32Array | null {
  const hasPlainLimits = graph.resources.every(
    ({ lower, upper, consumption }) =>
      lower.every((limit) => limit === 0) &&
      upper.every((limit) => limit === upper[0]) &&
      consumption.every((amount) => amount >= 0),
  )
  if (!hasPlainLimits || graph.duration || graph.tokens) return null

  const size = graph.sets.length
  // A table of all pairs would dwarf a sparse graph, such as a long chain.
  const arcBetween: Record<number, number> =
    size ** 2 > 16 * graph.tails.length ? {} : new Int32Array(size ** 2).fill(-1)
  graph.tails.forEach((tail, arc) => (arcBetween[tail * size + graph.heads[arc]] = arc))
  const twins = graph.tails.map(
    (tail, arc) => arcBetween[mirrorOf(graph, graph.heads[arc]) * size + mirrorOf(graph, tail)] ?? -1,
  )
  return twins.every((twin, arc) => twin >= 0 && twins[twin] === arc && areAlike(graph, arc, twin)) ? twins : null
}

function areAlike(graph: Graph, arc: number, twin: number): boolean {
  const { mappingStarts: starts, mappedVariables: variables } = graph
  if (graph.costs[arc] !== graph.costs[twin]) return false
  if (starts[arc + 1] - starts[arc] !== starts[twin + 1] - starts[twin]) return false
  for (let offset = 0; offset < starts[arc + 1] - starts[arc]; offset++) {
    if (variables[starts[arc] + offset] !== variables[starts[twin] + offset]) return false
  }
  return graph.resources.every(({ consumption }) => consumption[arc] === consumption[twin])
}
