import type { ArcOptions, Graph, Path } from '../../library/engine.ts'

/** Makes a graph's paths the solutions of a knapsack: each step is taken or skipped. Returns the path that takes some. */
export function addChain(graph: Graph, steps: readonly ArcOptions[]): (taken: readonly number[]) => Path {
  const vertices = [graph.source, ...steps.map(() => graph.addVertex())]
  const choices = steps.map((step, index) => ({
    take: graph.addArc(vertices[index], vertices[index + 1], step),
    skip: graph.addArc(vertices[index], vertices[index + 1]),
  }))
  const exit = graph.addArc(vertices[steps.length], graph.sink)
  return (taken) => ({
    graph,
    arcs: [...choices.map(({ take, skip }, index) => (taken.includes(index) ? take : skip)), exit],
  })
}
