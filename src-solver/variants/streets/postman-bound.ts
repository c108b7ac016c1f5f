// Every street is served, and driving without service comes on top for two reasons (Benavent et al. 1992). Whatever lies
// beyond some distance from where trips end needs so many trips out and back, of which only some can be along streets.
// And a junction where an odd number of streets meet needs a leg. It all takes time linear in the matrix, and holds for
// the plans that serve every compulsory street. Some type must have a vehicle.
import { roundSafely } from '../../bounds/totals.ts'
import { capacityIn, dimensionCount, totalLoad } from '../../problem/loading.ts'
import { distanceBetween, durationBetween, type VehicleType } from '../../problem/problem.ts'
import { settle } from '../../problem/quickest-ways.ts'
import { endDepotOf, travelOf, workingHours } from '../../problem/stops.ts'
import { Junctions } from './model/junctions.ts'
import type { StreetProblem } from './problem.ts'

/** The shares of a leg's climb that count for the trips. The rest of its cost counts for the odd junctions. */
const RADIAL_SHARES = [0, 0.5, 0.8, 1]

export function postmanBound(problem: StreetProblem): number {
  const fixedCosts = bestOfFleet(problem, ({ fixedCost }) => fixedCost, 1).slice(0, fewestRoutes(problem))
  return fixedCosts.reduce((sum, cost) => sum + cost, leastRunningCost(problem))
}

/** By the load, the stops, the working time and the distance that all routes have together. */
export function fewestRoutes(problem: StreetProblem): number {
  const streets = compulsoryStreets(problem)
  const routesFor = (limitOf: (type: VehicleType) => number, total: () => number): number => {
    const limits = bestOfFleet(problem, limitOf, -1)
    let [routes, left] = [0, limits[0] < Infinity ? total() : 0]
    while (left > 0 && routes < limits.length) left -= limits[routes++]
    return routes
  }
  const least = (costPerDistance: number, costPerTime: number): number =>
    leastRunningCost({
      ...problem,
      customers: problem.customers.map((street) => (street.skipCost ? { ...street, skipCost: 0 } : street)),
      vehicleTypes: problem.vehicleTypes.map((type) => ({ ...type, costPerDistance, costPerTime })),
    })
  const shiftOf = (type: VehicleType): number => {
    const { start, end } = workingHours(problem, type)
    return Math.max(0, Math.min(end - start, type.longestDuration ?? Infinity))
  }
  return Math.max(
    Math.min(problem.stations?.length ? 1 : Infinity, fewestTrips(problem, streets)),
    routesFor(shiftOf, () => least(0, 1)),
    routesFor(
      ({ longestDistance = Infinity }) => longestDistance,
      () => least(1, 0),
    ),
    routesFor(
      ({ mostStops = Infinity }) => mostStops,
      () => streets.length,
    ),
  )
}

export function fewestTrips(problem: StreetProblem, streets: readonly number[]): number {
  const byDimension = Array.from({ length: dimensionCount(problem) }, (_, dimension) => {
    const capacity = Math.max(1, ...usableTypes(problem).map((type) => capacityIn(type, dimension)))
    return Math.ceil(totalLoad(problem, streets, dimension) / capacity)
  })
  return Math.min(streets.length, Math.max(1, ...byDimension))
}

export function compulsoryStreets({ customers }: StreetProblem): number[] {
  return [...customers.keys()].filter((street) => customers[street].skipCost === undefined)
}

function usableTypes({ vehicleTypes }: StreetProblem): VehicleType[] {
  return vehicleTypes.filter(({ count }) => count > 0)
}

/** An amount for each vehicle that might be used, in rising or falling order. */
function bestOfFleet(problem: StreetProblem, amountOf: (type: VehicleType) => number, order: 1 | -1): number[] {
  return usableTypes(problem)
    .flatMap((type) => new Array<number>(Math.min(type.count, problem.customers.length)).fill(amountOf(type)))
    .sort((first, second) => order * (first - second) || 0)
}

/** All but the fixed costs. */
function leastRunningCost(problem: StreetProblem): number {
  const { customers, stations = [], endsEmpty } = problem
  const types = usableTypes(problem)
  const cheapest = (length: number, service: number): number =>
    Math.min(...types.map(({ costPerDistance, costPerTime = 0 }) => costPerDistance * length + costPerTime * service))
  const serving = customers.reduce(
    (sum, { length, service, skipCost = Infinity }) => sum + Math.min(skipCost, cheapest(length, service)),
    0,
  )
  const vehicles = types.reduce((sum, { count }) => sum + count, 0)
  const calls = fewestTrips(problem, compulsoryStreets(problem)) - (endsEmpty ? 0 : vehicles)
  const unloading =
    calls > 0 && stations.length > 0 ? calls * Math.min(...stations.map(({ service }) => cheapest(0, service))) : 0
  return roundSafely(serving + unloading + leastIdleCost(problem, types), 0)
}

function leastIdleCost(problem: StreetProblem, types: readonly VehicleType[]): number {
  const { stations = [], endsEmpty } = problem
  const junctions = new Junctions(problem, 0)
  const { locations, baseCount } = junctions
  const leg = (from: number, to: number): number => {
    let least = Infinity
    for (const type of types) {
      const travel = travelOf(problem, type)
      const oneWay = (first: number, second: number): number =>
        type.costPerDistance * distanceBetween(travel, first, second) +
        (type.costPerTime ?? 0) * durationBetween(travel, first, second)
      least = Math.min(least, oneWay(locations[from], locations[to]), oneWay(locations[to], locations[from]))
    }
    return least
  }
  // A route that comes home empty is a cycle of trips from site to site, one of which passes the depot.
  const isCycle = endsEmpty && types.every((type) => endDepotOf(type) === type.depot)
  const endsTrips = (location: number, junction: number): boolean =>
    isCycle ? stations.some((station) => station.location === location) : junction < baseCount
  const heights = settle(
    Float64Array.from(locations, (location, junction) => (endsTrips(location, junction) ? 0 : Infinity)),
    (via, height, other) => height + leg(via, other),
  )
  const isOpen = types.some((type) => endDepotOf(type) === null)
  const climbs = leastClimbs(problem, junctions, heights, isOpen ? 1 : 2)
  const totals = RADIAL_SHARES.map((share) => share * climbs)
  for (const junction of isOpen ? [] : oddJunctions(problem, junctions)) {
    const legs = locations.map((_, other) => (other === junction ? Infinity : leg(junction, other)))
    RADIAL_SHARES.forEach((share, index) => {
      const rests = legs.map((cost, other) => cost - share * Math.abs(heights[junction] - heights[other]))
      totals[index] += rests.reduce((least, rest) => Math.min(least, rest)) / 2
    })
  }
  return Math.max(...totals)
}

/** How far legs must rise and fall in all, if each trip crosses so many times every level below its streets. */
function leastClimbs(
  problem: StreetProblem,
  { streetEnds }: Junctions,
  heights: Float64Array,
  crossings: number,
): number {
  const compulsory = compulsoryStreets(problem)
  const levels = [...new Set(heights.toSorted())]
  return levels.slice(0, -1).reduce((sum, level, index) => {
    const endsBeyond = streetEnds.map(([from, to]) => Number(heights[from] > level) + Number(heights[to] > level))
    const trips = fewestTrips(
      problem,
      compulsory.filter((street) => endsBeyond[street] > 0),
    )
    const streetsAcross = endsBeyond.filter((count) => count === 1).length
    return sum + Math.max(0, crossings * trips - streetsAcross) * (levels[index + 1] - level)
  }, 0)
}

/** Those, apart from depots and sites, where only compulsory streets meet, and an odd number of them. */
function oddJunctions({ customers }: StreetProblem, { count, streetEnds, baseCount }: Junctions): number[] {
  const degrees = new Float64Array(count)
  streetEnds.forEach((ends, street) => {
    for (const end of ends) degrees[end] += customers[street].skipCost === undefined ? 1 : Infinity
  })
  return [...degrees.keys()].filter((junction) => junction >= baseCount && degrees[junction] % 2 === 1)
}
