import { QuickBound } from '../../bounds/quick-bound.ts'
import { costScope } from '../../models/goal.ts'
import type { Formulation } from '../formulation.ts'
import { BYTES_PER_LEG } from '../model-bytes.ts'
import { estimateLegs } from '../routing/model-size.ts'
import { checkPairsPlan, withoutLoads } from './checker.ts'
import { pairsModel, withWeightlessPairs } from './model/pairs-model.ts'
import { pairsObstacleFor } from './obstacles.ts'
import { ordersOf, type PairsPlan, type PairsProblem } from './problem.ts'
import { PairsSearch } from './search/search.ts'

export { validatePairsProblem as validate } from './validate.ts'

export function formulate(problem: PairsProblem): Formulation<PairsPlan> {
  const { customers, pairs, vehicleTypes, serve } = problem
  const size = customers.length - pairs.length
  let found: number[] | undefined
  const impossible = (): number[] =>
    (found ??= ordersOf(problem).flatMap(([first]) => (pairsObstacleFor(problem, first) ? [first] : [])))
  const isIdle = (): boolean => impossible().length === size
  return {
    size,
    equivalentSize: customers.length,
    serve,
    get leastUnserved() {
      return impossible().filter((stop) => customers[stop].skipCost === undefined).length
    },
    get isInfeasible() {
      return isIdle() && vehicleTypes.some(({ leastRoutes }) => leastRoutes > 0)
    },
    get onlyPlan() {
      return isIdle() ? { routes: [] } : undefined
    },
    get modelBytes() {
      return estimateLegs(withoutLoads(problem)) * BYTES_PER_LEG
    },
    check(plan) {
      const { violations, cost, unservedOrders } = checkPairsPlan(problem, plan)
      return { violations, cost, unserved: unservedOrders }
    },
    search: (setup) => new PairsSearch(problem, setup),
    quickBound: (mostUnserved) =>
      new QuickBound(withWeightlessPairs(problem)).among(mostUnserved + Math.min(mostUnserved, pairs.length)).bound,
    costScope: (goal) => costScope(problem, goal),
    exactModel: (goal) => pairsModel(problem, goal),
  }
}
