// Pessoa, Sadykov, Uchoa and Vanderbeck (2020, 4.5 and 6): team orienteering, profitable tours and service levels.
import { Model } from '../../library/engine.ts'
import type { SelectionPlan, SelectionProblem } from '../problems/selection.ts'
import type { ApplicationModel } from './application-model.ts'

export function selectionModel(problem: SelectionProblem): ApplicationModel<SelectionPlan> {
  const { distances, profits, vehicles, loads } = problem
  const isTimed = problem.kind === 'orienteering'
  const model = new Model()
  const customers = profits.map((skipCost) => model.addPackingSet({ skipCost }))
  const graph = model.addGraph({
    resources: [...(isTimed ? [{ upper: problem.longest }] : []), ...(loads ? [{ upper: loads.capacity }] : [])],
    mostPaths: vehicles,
  })
  const stops = customers.map((set) => graph.addVertex({ set }))
  for (const [from, tail] of [graph.source, ...stops].entries()) {
    for (const [to, head] of [graph.sink, ...stops].entries()) {
      const distance = distances[from][to]
      const load = loads ? [loads.demands[to - 1] ?? 0] : []
      if (from === to || (isTimed && distance > problem.longest)) continue
      graph.addArc(tail, head, isTimed ? { consumes: [distance, ...load] } : { cost: distance, consumes: load })
    }
  }
  for (const { weights, least } of problem.kind === 'service-levels' ? problem.levels : [])
    model.addConstraint({ sum: customers.map(({ visits }, customer) => [weights[customer], visits]), lower: least })
  return {
    model,
    toPlan: ({ paths }) => ({ routes: paths.map(({ sets }) => sets.map(({ index }) => index)) }),
    toPaths: ({ routes }) => routes.map((route) => graph.pathThrough(route.map((customer) => stops[customer]))),
  }
}
