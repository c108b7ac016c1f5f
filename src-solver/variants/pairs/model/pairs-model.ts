// The model of Pessoa, Sadykov, Uchoa and Vanderbeck (2020, 4.6): a pickup opens a token that its delivery closes.
import { type Constraint, type MasterVariable, NO_SET, sumOf, type Tokens } from '../../../engine/model/model.ts'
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
import { NO_PARTNER, ordersOf, type Pair, type PairsPlan, type PairsProblem, partnersOf } from '../problem.ts'
import { Freight } from './freight.ts'
import { isLoadRelaxed, overloadedStretchCuts, pairsLoadRule } from './load.ts'
import { nearestStops } from '../../../models/nearest-stops.ts'
import { precedenceRules } from './precedence.ts'

type Orders = readonly (readonly number[])[]

const NO_TOKEN = -1

/** Each order is a packing set, at its first stop. Deliveries of pairs are not, as their cuts would repeat those. */
export function pairsModel(problem: PairsProblem, goal: Goal): ExactModel<PairsPlan> {
  const freight = new Freight(problem)
  const orders = ordersOf(problem)
  const stopsBySet = [...orders.map(([first]) => first), ...problem.pairs.map(({ delivery }) => delivery)]
  const setsByStop = new Map(stopsBySet.map((stop, set) => [stop, set]))
  const toSet = (stop: number): number => setsByStop.get(stop) ?? NO_SET
  const precedenceRule = precedenceRules(freight)
  const fleet = buildFleet(withWeightlessPairs(problem), goal.minimise === 'cost', (vehicle) => [
    pairsLoadRule(freight, vehicle),
    precedenceRule(vehicle),
  ])
  const nearest = nearestStops(fleet.problem)
  const isRelaxed = isLoadRelaxed(freight)
  const loads = mixedFleetLoads(fleet, goal.mostUnserved)
  const omissions = omissionsOf(fleet, orders, goal)
  return {
    model: {
      variableCount: fleet.variables.count,
      graphs: fleet.graphs.map((graph) => ({
        ...graph,
        sets: graph.sets.map(toSet),
        tokens: tokensOf(graph, problem),
      })),
      masterVariables: omissions,
      constraints: [...serviceRows(fleet, orders, omissions, goal), ...fleetRows(fleet, goal)],
      nearestSets: stopsBySet.map((stop) => nearest[stop].map(toSet)),
      packingSetCount: orders.length,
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

function tokensOf({ sets }: VehicleGraph, { pairs }: PairsProblem): Tokens | undefined {
  const at = (end: keyof Pair): Int32Array => {
    const tokens = new Map(pairs.map((pair, token) => [pair[end], token]))
    return sets.map((stop) => tokens.get(stop) ?? NO_TOKEN)
  }
  return pairs.length > 0 ? { opens: at('pickup'), closes: at('delivery'), lazy: true } : undefined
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

/** Each order is served or stays out. A second row for a pair keeps its ends level while its token is relaxed. */
function serviceRows(fleet: Fleet, orders: Orders, omissions: readonly MasterVariable[], goal: Goal): Constraint[] {
  const { problem, variables } = fleet
  const mayStayOut = new Set(omissions.map(({ variable }) => variable))
  const rows = orders.map((stops): Constraint => {
    const omitted = sumOf([variables.unserved(stops[0])].filter((variable) => mayStayOut.has(variable)))
    const visits = stops.map((stop) => [variables.visits(stop), 1 / stops.length] as const)
    return { ...combine(...visits, [omitted, 1]), lower: 1, upper: 1 }
  })
  for (const [pickup, delivery] of orders.filter((stops) => stops.length > 1))
    rows.push({ ...combine([variables.visits(pickup), 1], [variables.visits(delivery), -1]), lower: 0, upper: 0 })
  if (goal.mostUnserved === 0) return rows
  const compulsory = orders.flatMap(([first]) =>
    problem.customers[first].skipCost === undefined ? [variables.unserved(first)] : [],
  )
  return [...rows, { ...sumOf(compulsory), lower: -Infinity, upper: goal.mostUnserved }]
}
