import { expect, it } from 'vitest'
import { pathKey } from '../../../src-solver/engine/model/column.ts'
import { prepareModel } from '../../../src-solver/engine/model/prepared-model.ts'
import { routingModel, SERVE_ALL } from '../../../src-solver/models/routing-model.ts'
import { scatteredProblem } from '../../support/scattered-problem.ts'

it('gives one key to a path and its reverse, and another to the same edges in another order', () => {
  const model = prepareModel(routingModel(scatteredProblem(9, 1), SERVE_ALL))
  const { tails, heads, source, sink } = model.graphs[0]
  const keyOf = (...stops: number[]) => {
    const vertices = [source, ...stops, sink]
    const arcs = Int32Array.from([...stops, sink], (head, step) =>
      tails.findIndex((tail, arc) => tail === vertices[step] && heads[arc] === head),
    )
    expect(arcs).not.toContain(-1)
    return pathKey(model, 0, arcs)
  }
  expect(keyOf(3, 2, 5, 8, 0, 5, 2, 1)).toBe(keyOf(1, 2, 5, 0, 8, 5, 2, 3))
  expect(keyOf(3, 2, 5, 8, 0, 5, 2, 1)).not.toBe(keyOf(3, 2, 5, 0, 8, 5, 2, 1))
})
