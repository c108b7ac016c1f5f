// The model of Pessoa, Sadykov, Uchoa and Vanderbeck (2020, 4.6): a pickup opens a token that its delivery closes.
import { type Constraint, type Graph, type MasterVariable, NO_SET, sumOf } from '../../../engine/model/model.ts'
import { branchingRules } from '../../../models/branching-rules.ts'
import { capacitySeparators, mixedFleetLoads } from '../../../models/capacity-cuts.ts'
import { buildFleet, type Fleet } from '../../../models/fleet.ts'
import { costScope, type Goal } from '../../../models/goal.ts'
import { toPaths, toPlan } from '../../../models/plans.ts'
import { fleetRows } from '../../../models/routing-model.ts'
import { combine } from '../../../models/variables.ts'
import type { VehicleGraph } from '../../../models/vehicle-graph.ts'
import type { Problem } from '../../../problem/problem.ts'
import type { ExactModel } from '../../formulation.ts'
import { NO_PARTNER, ordersOf, type PairsPlan, type PairsProblem, partnersOf } from '../problem.ts'
import { Freight } from './freight.ts'
import { isLoadRelaxed, overloadedStretchCuts, pairsLoadRule } from './load.ts'
import { nearestOrders } from './nearest-orders.ts'
import { precedenceRules } from './precedence.ts'

type Orders = readonly (readonly number[])[]

const NO_TOKEN = -1

/**
 * Each order is a packing set, at its first stop. The deliveries of pairs follow as sets that only carry memory: tokens
 * already keep them from recurring, and cuts over them would repeat those over the pickups.
 */
export function pairsModel(problem: PairsProblem, goal: Goal): ExactModel<PairsPlan> {
  const freight = new Freight(problem)
  const orders = ordersOf(problem)
  const precedenceRule = precedenceRules(freight)
  const fleet = buildFleet(withWeightlessPairs(problem), goal.minimise === 'cost', (vehicle) => [
    pairsLoadRule(freight, vehicle),
    precedenceRule(vehicle),
  ])
  const isRelaxed = isLoadRelaxed(freight)
  const loads = mixedFleetLoads(fleet, goal.mostUnserved)
  const omissions = omissionsOf(fleet, orders, goal)
  return {
    model: {
      variableCount: fleet.variables.count,
      graphs: fleet.graphs.map((graph) => withTokens(graph, problem, orders)),
      masterVariables: omissions,
      constraints: [...serviceRows(fleet, orders, omissions, goal), ...fleetRows(fleet, goal)],
      nearestSets: nearestOrders(problem, orders),
      packingSetCount: orders.length,
      repeatableSetCount: problem.pairs.length,
      // The same stops in another order may be overloaded.
      enumerable: !isRelaxed,
      separators: orders.length > problem.pairs.length ? capacitySeparators(fleet) : [],
      loads: loads && { ...loads, ofSets: orders.map(([first]) => loads.ofSets[first]) },
      check: isRelaxed
        ? (solution) => toPlan(fleet, solution).routes.flatMap((route) => overloadedStretchCuts(freight, fleet, route))
        : undefined,
      branchingRules: branchingRules(fleet),
      ...costScope(problem, goal),
    },
    toPlan: (solution) => toPlan(fleet, solution),
    toPaths: (plan) => toPaths(fleet, plan),
  }
}

/** An ordinary problem in which only the depot's orders weigh. All that it says of each kind's total load holds here. */
export function withWeightlessPairs(problem: PairsProblem): Problem {
  const { travel, depots, vehicleTypes, serve } = problem
  const partners = partnersOf(problem)
  const customers = problem.customers.map((customer, stop) =>
    partners[stop] === NO_PARTNER ? customer : { ...customer, demand: 0, moreDemand: undefined, isPickup: false },
  )
  return { travel, depots, customers, vehicleTypes, serve }
}

function withTokens(graph: VehicleGraph, { pairs }: PairsProblem, orders: Orders): Graph {
  const byVertex = (stops: readonly number[], none: number): Int32Array => {
    const indices = new Map(stops.map((stop, index) => [stop, index]))
    return graph.sets.map((stop) => indices.get(stop) ?? none)
  }
  const [pickups, deliveries] = [pairs.map(({ pickup }) => pickup), pairs.map(({ delivery }) => delivery)]
  const tokens = { opens: byVertex(pickups, NO_TOKEN), closes: byVertex(deliveries, NO_TOKEN) }
  const sets = byVertex([...orders.map(([first]) => first), ...deliveries], NO_SET)
  return { ...graph, sets, tokens: pairs.length > 0 ? tokens : undefined }
}

function omissionsOf({ problem: { customers }, variables }: Fleet, orders: Orders, goal: Goal): MasterVariable[] {
  return orders.flatMap((stops) => {
    const isCompulsory = customers[stops[0]].skipCost === undefined
    if (isCompulsory && goal.mostUnserved === 0) return []
    const price = stops.reduce((sum, stop) => sum + (customers[stop].skipCost ?? 0), 0)
    const cost = goal.minimise === 'cost' ? price : Number(isCompulsory)
    return [{ variable: variables.unserved(stops[0]), cost, lower: 0, upper: 1, integer: true }]
  })
}

/** One row for each order. Both ends of a pair share its dual, so that neither lures the partial paths of pricing. */
function serviceRows(fleet: Fleet, orders: Orders, omissions: readonly MasterVariable[], goal: Goal): Constraint[] {
  const { problem, variables } = fleet
  const mayStayOut = new Set(omissions.map(({ variable }) => variable))
  const rows = orders.map((stops): Constraint => {
    const omitted = sumOf([variables.unserved(stops[0])].filter((variable) => mayStayOut.has(variable)))
    const visits = stops.map((stop) => [variables.visits(stop), 1 / stops.length] as const)
    return { ...combine(...visits, [omitted, 1]), lower: 1, upper: 1 }
  })
  if (goal.mostUnserved === 0) return rows
  const compulsory = orders.flatMap(([first]) =>
    problem.customers[first].skipCost === undefined ? [variables.unserved(first)] : [],
  )
  return [...rows, { ...sumOf(compulsory), lower: -Infinity, upper: goal.mostUnserved }]
}
