import { BoundSearch } from '../../bounds/bound-search.ts'
import { Search } from '../../heuristic/search.ts'
import { routingModel, toPaths, toPlan, toRoute } from '../../models/routing-model.ts'
import type { Plan, Route } from '../../problem/plan.ts'
import type { Problem } from '../../problem/problem.ts'
import type { Formulation, Overview } from '../formulation.ts'
import { ClusterSearch } from './cluster-search.ts'
import { routingOverview } from './overview.ts'

export { validateProblem as validate } from '../../problem/validate.ts'

export function formulate(problem: Problem): Formulation<Plan, Route> {
  const searches: Omit<Formulation<Plan, Route>, keyof Overview<Plan>> = {
    search: (setup) => new Search(problem, setup),
    otherBounds: (incumbent, memoryBytes) => new BoundSearch(problem, incumbent, memoryBytes),
    partSearch: (settings, highs, seed) => new ClusterSearch(problem, settings, highs, seed),
    exactModel(goal) {
      const model = routingModel(problem, goal)
      return {
        model,
        toPlan: (solution) => toPlan(model, solution),
        toPaths: (plan) => toPaths(model, plan),
        toRoute: (path) => toRoute(model, path),
      }
    },
  }
  // Spreading would run the overview's getters.
  return Object.assign(routingOverview(problem), searches)
}
