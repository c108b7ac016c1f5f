import { checkPlan } from '../../problem/checker.ts'
import type { Plan, Route } from '../../problem/plan.ts'
import { distanceBetween, type Problem, type Travel } from '../../problem/problem.ts'
import { firstStation, lockerAt } from '../../problem/stops.ts'

/** A few routes of a plan as a problem of their own, with the vehicles that the other routes leave. */
export class Cluster {
  readonly problem: Problem
  /** The routes as they are, in the cluster's numbers. */
  readonly plan: Plan
  readonly cost: number
  private readonly whole: Plan
  private readonly others: readonly Route[]
  /** The whole problem's number for each of the cluster's stops. */
  private readonly stops: readonly number[]

  /** The routes must be the plan's own, and visit no locker. Lockers stay as the plan uses them. */
  constructor(problem: Problem, plan: Plan, routes: readonly Route[]) {
    const { depots, stations = [] } = problem
    const served = routes.flatMap(({ stops }) => stops.filter((stop) => stop < problem.customers.length))
    const customers = served.map((customer) => ({ ...problem.customers[customer], lockers: undefined }))
    this.whole = plan
    this.others = plan.routes.filter((route) => !routes.includes(route))
    this.stops = [...served, ...stations.map((_, station) => firstStation(problem) + station)]
    const numbers = new Map(this.stops.map((stop, number) => [stop, number]))
    const renumber = (stops: readonly number[]): number[] => stops.flatMap((stop) => numbers.get(stop) ?? [])
    const locations = [...depots, ...customers, ...stations].map(({ location }) => location)
    const relocate = <Place>(places: readonly Place[], first: number): Place[] =>
      places.map((place, index) => ({ ...place, location: first + index }))
    this.problem = {
      ...problem,
      travel: travelAmong(problem.travel, locations),
      depots: relocate(depots, 0),
      customers: relocate(customers, depots.length),
      lockers: [],
      stations: relocate(stations, depots.length + customers.length),
      vehicleTypes: problem.vehicleTypes.map((type, index) => {
        const busy = this.others.filter(({ vehicleType }) => vehicleType === index).length
        return {
          ...type,
          count: type.count - busy,
          leastRoutes: Math.max(0, type.leastRoutes - busy),
          barred: type.barred && renumber(type.barred),
          travel: type.travel && travelAmong(type.travel, locations),
        }
      }),
      serve: 'all',
    }
    this.plan = { routes: routes.map(({ vehicleType, stops }) => ({ vehicleType, stops: renumber(stops) })) }
    this.cost = checkPlan(this.problem, this.plan).cost
  }

  /** The whole plan, with a plan for the cluster in place of its routes. */
  merge({ routes }: Plan): Plan {
    const renewed = routes.map(({ vehicleType, stops }) => ({
      vehicleType,
      stops: stops.map((stop) => this.stops[stop]),
    }))
    return { ...this.whole, routes: [...this.others, ...renewed] }
  }
}

/** The routes without lockers that keep closest to a customer, as many as have at most `mostStops` together. */
export function routesAround(problem: Problem, { routes }: Plan, customer: number, mostStops: number): Route[] {
  const { customers, travel } = problem
  const remoteness = ({ stops }: Route): number => {
    const distances = stops
      .filter((stop) => stop < customers.length)
      .map((stop) => distanceBetween(travel, customers[customer].location, customers[stop].location))
    return Math.min(...distances) + distances.reduce((sum, distance) => sum + distance, 0) / distances.length
  }
  let room = mostStops
  return routes
    .filter(({ stops }) => !stops.some((stop) => lockerAt(problem, stop)))
    .map((route) => ({ route, remoteness: remoteness(route) }))
    .sort((first, second) => first.remoteness - second.remoteness)
    .map(({ route }) => route)
    .filter(({ stops }) => (room -= stops.length) >= 0)
}

function travelAmong({ size, distance, duration }: Travel, locations: readonly number[]): Travel {
  const pick = (matrix: Int32Array): Int32Array =>
    Int32Array.from(locations.flatMap((from) => locations.map((to) => matrix[from * size + to])))
  return { size: locations.length, distance: pick(distance), duration: pick(duration) }
}
