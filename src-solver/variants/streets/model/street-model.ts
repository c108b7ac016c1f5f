// The ordinary routing model, with two vertices in a street's packing set, and cuts and branching on junctions.
import { type Constraint, type Model, type Path, type Solution, sumOf } from '../../../engine/model/model.ts'
import { type Fleet, routesOf } from '../../../models/fleet.ts'
import { type CostScope, costScope, type Goal, spreadOf } from '../../../models/goal.ts'
import { routingModel, type RoutingModel, toPaths, toPlan } from '../../../models/routing-model.ts'
import type { VehicleGraph } from '../../../models/vehicle-graph.ts'
import { nearestStreets } from '../nearest-streets.ts'
import { compulsoryStreets, fewestRoutes, fewestTrips } from '../postman-bound.ts'
import type { StreetPlan, StreetProblem } from '../problem.ts'
import { areaCutSeparators } from './area-cuts.ts'
import { junctionRules } from './junction-branching.ts'
import { Junctions } from './junctions.ts'
import { oddCutSeparator, oddJunctionRows } from './odd-cuts.ts'
import { StreetVehicle, type StreetVertex } from './street-vehicle.ts'

const NEAREST_KEPT = 64

/** `owed` has only streets of the day, and all its compulsory ones are served in every solution. */
export function streetModel(day: StreetProblem, goal: Goal, owed?: StreetProblem): RoutingModel {
  const problem = simplified(day)
  const vehicles = problem.vehicleTypes.map((_, index) => new StreetVehicle(problem, index))
  const model = routingModel(problem, goal, vehicles)
  const { variables, graphs: vehicleGraphs }: Fleet = model
  const junctions = new Junctions(problem, model.variableCount)
  const graphs = vehicleGraphs.map((graph) => ({
    ...graph,
    ...junctions.mapArcs(graph),
    mirrors: variables.isReversible ? mirrorsOf(graph) : undefined,
  }))
  const branchingRules: Model['branchingRules'] = [
    ...junctionRules(junctions, variables, problem.travel),
    ...model.branchingRules,
  ]
  const streetsNear = nearestStreets(problem, NEAREST_KEPT)
  return {
    ...model,
    graphs,
    branchingRules,
    variableCount: junctions.variableEnd,
    nearestSets: model.nearestSets.map((_, stop) => streetsNear(stop)),
    constraints: [
      ...model.constraints,
      ...oddJunctionRows(junctions, variables),
      ...(owed ? totalRows(model, owed) : []),
    ],
    separators: [
      oddCutSeparator(junctions, variables),
      ...areaCutSeparators(problem, junctions, variables),
      ...model.separators,
    ],
    ...streetCostScope(day, goal),
  }
}

/** The fewest routes and trips. Their duals take up the fixed costs, which in the streets' duals would choke pricing. */
function totalRows(fleet: Fleet, owed: StreetProblem): Constraint[] {
  const { variables } = fleet
  const routes = { ...routesOf(fleet), lower: fewestRoutes(owed), upper: Infinity }
  if (!fleet.reloads) return [routes]
  const places = [...Array(variables.placeCount).keys()]
  const [streets, bases] = [places.slice(0, variables.customerCount), places.slice(variables.customerCount)]
  const tripEnds = streets.flatMap((street) => bases.map((base) => variables.link(street, base)))
  return [routes, { ...sumOf(tripEnds), lower: fewestTrips(owed, compulsoryStreets(owed)), upper: Infinity }]
}

/** Collecting fits where spreading does. A route has at most a stop for each street, though that has two vertices. */
function simplified(problem: StreetProblem): StreetProblem {
  const { customers, vehicleTypes } = problem
  return {
    ...problem,
    uncertainty: undefined,
    customers: customers.map((street) => ({ ...street, isPickup: false })),
    vehicleTypes: vehicleTypes.map((type) => ({
      ...type,
      mostStops: Math.min(type.mostStops ?? Infinity, customers.length),
    })),
  }
}

/** Where routes are reversible, no rule makes copies, so the two directions of a street lie side by side. */
function mirrorsOf({ vertices }: VehicleGraph): Int32Array {
  return Int32Array.from(vertices, ({ isReversed }: StreetVertex, vertex) => {
    if (isReversed === undefined) return vertex
    return isReversed ? vertex - 1 : vertex + 1
  })
}

export function streetCostScope(problem: StreetProblem, goal: Goal): CostScope {
  const { costStep, costCeiling } = costScope(problem, goal)
  if (goal.minimise === 'unserved') return { costStep, costCeiling }
  const lengths = spreadOf(problem.customers.map(({ length }) => length))
  const rates = spreadOf(problem.vehicleTypes.map(({ costPerDistance }) => costPerDistance))
  return {
    costStep: spreadOf([costStep, rates.step * lengths.step]).step,
    costCeiling: costCeiling + problem.customers.length * rates.largest * lengths.largest,
  }
}

export function toStreetPlan(model: RoutingModel, solution: Solution): StreetPlan {
  const reversed = solution.paths.flatMap(({ graph, arcs }) => {
    const { vertices, heads } = model.graphs[graph]
    const visited: StreetVertex[] = Array.from(arcs, (arc) => vertices[heads[arc]])
    return visited.filter(({ isReversed }) => isReversed).map(({ stop }) => stop)
  })
  return { routes: toPlan(model, solution).routes, reversed: reversed.sort((first, second) => first - second) }
}

export function toStreetPaths(model: RoutingModel, plan: StreetPlan): Path[] {
  const reversed = new Set(plan.reversed)
  return toPaths(model, plan, ({ stop, isReversed = false }: StreetVertex) => isReversed === reversed.has(stop))
}
