/**
 * The exact answer under every rule, by dynamic programming over sets. It shares no code with the checker.
 * Quick up to 8 customers with 2 lockers and 2 stations, and up to about 12 customers without them.
 */
import type { Plan } from '../../src-solver/problem/plan.ts'
import type { Problem, VehicleType } from '../../src-solver/problem/problem.ts'
import { type BestRoute, bestRoutes, type SequenceRule, visitsAlong } from './brute-force/routes.ts'

export interface Optimum {
  /** Counts compulsory customers only. */
  readonly served: number
  readonly cost: number
}

export interface Answer extends Optimum {
  /** The compulsory customers left out. */
  readonly unserved: number
  readonly plan: Plan
}

/** Routes that share no customer and no locker. */
interface Routes {
  readonly cost: number
  readonly last?: { readonly vehicleType: number; readonly route: BestRoute; readonly others: Routes }
}

type RoutesBySet = readonly (Routes | undefined)[]

/** Null when no plan is feasible. */
export function bruteForce(problem: Problem, sequence?: SequenceRule): Answer | null {
  let bySet: RoutesBySet = [{ cost: 0 }]
  for (const vehicleType of problem.vehicleTypes.keys()) bySet = addFleet(problem, vehicleType, bySet, sequence)

  let best: { unserved: number; cost: number; routes: Routes } | undefined
  for (const [set, routes] of bySet.entries()) {
    if (!routes) continue
    const leftOut = problem.customers.filter((_, customer) => !(set & (1 << customer)))
    const unserved = leftOut.filter(({ skipCost }) => skipCost === undefined).length
    const cost = leftOut.reduce((sum, { skipCost }) => sum + (skipCost ?? 0), routes.cost)
    if (problem.serve === 'all' && unserved > 0) continue
    if (!best || (unserved - best.unserved || cost - best.cost) < 0) best = { unserved, cost, routes }
  }
  if (!best) return null
  const compulsory = problem.customers.filter(({ skipCost }) => skipCost === undefined).length
  return { served: compulsory - best.unserved, unserved: best.unserved, cost: best.cost, plan: planOf(best.routes) }
}

/** By set of customers: the cheapest single route of the type that serves exactly that set, or Infinity. */
export function routeCosts(problem: Problem, type: VehicleType): Float64Array {
  const costs = new Float64Array(2 ** problem.customers.length).fill(Infinity)
  bestRoutes(problem, type).forEach((route, set) => {
    costs[set % costs.length] = Math.min(costs[set % costs.length], route?.cost ?? Infinity)
  })
  return costs
}

/** By set: the cheapest routes once an allowed number of the type's is added. */
function addFleet(problem: Problem, vehicleType: number, bySet: RoutesBySet, sequence?: SequenceRule): RoutesBySet {
  const type = problem.vehicleTypes[vehicleType]
  const routes = bestRoutes(problem, type, sequence)
  const best: (Routes | undefined)[] = routes.map(() => undefined)
  let withUsed = bySet
  for (let used = 0; used <= Math.min(type.count, problem.customers.length); used++) {
    if (used > 0) withUsed = addRoute(withUsed, vehicleType, routes)
    if (used < type.leastRoutes) continue
    withUsed.forEach((found, set) => {
      if (found && found.cost < (best[set]?.cost ?? Infinity)) best[set] = found
    })
  }
  return best
}

function addRoute(bySet: RoutesBySet, vehicleType: number, routes: readonly (BestRoute | undefined)[]): RoutesBySet {
  const result: (Routes | undefined)[] = routes.map(() => undefined)
  bySet.forEach((others, taken) => {
    if (!others) return
    const free = (routes.length - 1) ^ taken
    for (let set = free; set > 0; set = (set - 1) & free) {
      const route = routes[set]
      if (!route || others.cost + route.cost >= (result[taken | set]?.cost ?? Infinity)) continue
      result[taken | set] = { cost: others.cost + route.cost, last: { vehicleType, route, others } }
    }
  })
  return result
}

function planOf({ last }: Routes): Required<Plan> {
  if (!last) return { routes: [], parcels: [] }
  const { routes, parcels } = planOf(last.others)
  const visits = visitsAlong(last.route.path)
  return {
    routes: [...routes, { vehicleType: last.vehicleType, stops: visits.map(({ stop }) => stop) }],
    parcels: [...parcels, ...visits.flatMap((visit) => visit.parcels)],
  }
}
