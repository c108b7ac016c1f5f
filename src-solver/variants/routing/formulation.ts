import { BoundSearch } from '../../bounds/bound-search.ts'
import { Search } from '../../heuristic/search.ts'
import { costScope, routingModel, toPaths, toPlan, toRoute } from '../../models/routing-model.ts'
import { checkPlan } from '../../problem/checker.ts'
import { obstacleFor } from '../../problem/obstacles.ts'
import type { Plan, Route } from '../../problem/plan.ts'
import type { Customer, Problem } from '../../problem/problem.ts'
import type { Formulation } from '../formulation.ts'
import { ClusterSearch } from './cluster-search.ts'
import { BYTES_PER_LEG } from '../model-bytes.ts'
import { estimateLegs } from './model-size.ts'

export { validateProblem as validate } from '../../problem/validate.ts'

/** What only the coordinator asks for is worked out when it does. */
export function formulate(problem: Problem): Formulation<Plan, Route> {
  const { customers, vehicleTypes, serve } = problem
  let found: Customer[] | undefined
  const impossible = (): Customer[] => (found ??= customers.filter((_, index) => obstacleFor(problem, index) !== null))
  const isIdle = (): boolean => impossible().length === customers.length
  return {
    size: customers.length,
    serve,
    get leastUnserved() {
      return impossible().filter(({ skipCost }) => skipCost === undefined).length
    },
    get isInfeasible() {
      return isIdle() && vehicleTypes.some(({ leastRoutes }) => leastRoutes > 0)
    },
    get onlyPlan() {
      return isIdle() ? { routes: [] } : undefined
    },
    get modelBytes() {
      return estimateLegs(problem) * BYTES_PER_LEG
    },
    check: (plan) => checkPlan(problem, plan),
    search: (setup) => new Search(problem, setup),
    otherBounds: (incumbent, memoryBytes) => new BoundSearch(problem, incumbent, memoryBytes),
    partSearch: (settings, highs, seed) => new ClusterSearch(problem, settings, highs, seed),
    costScope: (goal) => costScope(problem, goal),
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
}
