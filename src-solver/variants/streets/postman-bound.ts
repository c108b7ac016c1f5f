// Every street is served, and driving without service comes on top for two reasons (Benavent et al. 1992). Whatever lies
// beyond some distance from the depots and sites needs so many trips out and back, of which only some can be along
// streets. And a junction where an odd number of streets meet needs a leg. It takes time linear in the matrix.
import { roundSafely } from '../../bounds/totals.ts'
import { capacityIn, dimensionCount, totalLoad } from '../../problem/loading.ts'
import { distanceBetween, durationBetween, type VehicleType } from '../../problem/problem.ts'
import { settle } from '../../problem/quickest-ways.ts'
import { endDepotOf, travelOf } from '../../problem/stops.ts'
import { Junctions } from './model/junctions.ts'
import type { StreetProblem } from './problem.ts'

/** The shares of a leg's climb that count for the trips. The rest of its cost counts for the odd junctions. */
const RADIAL_SHARES = [0, 0.5, 0.8, 1]

/** For the plans that serve every compulsory street. Some type must have a vehicle. */
export function postmanBound(problem: StreetProblem): number {
  const { customers, stations = [] } = problem
  const types = problem.vehicleTypes.filter(({ count }) => count > 0)
  const cheapest = (cost: (type: VehicleType) => number): number =>
    types.reduce((least, type) => Math.min(least, cost(type)), Infinity)
  const junctions = new Junctions(problem, 0)
  const { locations, streetEnds, baseCount } = junctions
  const oneWay = (type: VehicleType, from: number, to: number): number =>
    type.costPerDistance * distanceBetween(travelOf(problem, type), locations[from], locations[to]) +
    (type.costPerTime ?? 0) * durationBetween(travelOf(problem, type), locations[from], locations[to])
  const leg = (from: number, to: number): number =>
    cheapest((type) => Math.min(oneWay(type, from, to), oneWay(type, to, from)))
  const heights = settle(
    Float64Array.from(locations, (_, junction) => (junction < baseCount ? 0 : Infinity)),
    (via, height, other) => height + leg(via, other),
  )

  const compulsory = [...customers.keys()].filter((street) => customers[street].skipCost === undefined)
  const capacities = Array.from({ length: dimensionCount(problem) }, (_, dimension) =>
    Math.max(1, ...types.map((type) => capacityIn(type, dimension))),
  )
  const tripsFor = (streets: readonly number[]): number =>
    Math.max(
      Math.min(1, streets.length),
      ...capacities.map((capacity, dimension) => Math.ceil(totalLoad(problem, streets, dimension) / capacity)),
    )
  const isOpen = types.some((type) => endDepotOf(type) === null)
  const isBeyond = (level: number, street: number, end: number): boolean => heights[streetEnds[street][end]] > level
  const levels = [...new Set(heights.toSorted())]
  const climbs = levels.slice(0, -1).reduce((sum, level, index) => {
    const trips = tripsFor(compulsory.filter((street) => isBeyond(level, street, 0) || isBeyond(level, street, 1)))
    const crossing = customers.filter((_, street) => isBeyond(level, street, 0) !== isBeyond(level, street, 1))
    return sum + Math.max(0, (isOpen ? 1 : 2) * trips - crossing.length) * (levels[index + 1] - level)
  }, 0)

  const idle = RADIAL_SHARES.map((share) => share * climbs)
  for (const junction of isOpen ? [] : oddJunctions(problem, junctions)) {
    const legs = locations.map((_, other) => (other === junction ? Infinity : leg(junction, other)))
    RADIAL_SHARES.forEach((share, index) => {
      const rests = legs.map((cost, other) => cost - share * Math.abs(heights[junction] - heights[other]))
      idle[index] += rests.reduce((least, rest) => Math.min(least, rest)) / 2
    })
  }
  const serving = customers.reduce((sum, { length, service, skipCost = Infinity }) => {
    const cost = cheapest((type) => type.costPerDistance * length + (type.costPerTime ?? 0) * service)
    return sum + Math.min(skipCost, cost)
  }, 0)
  const routes = Math.min(stations.length > 0 ? 1 : Infinity, tripsFor(compulsory))
  return roundSafely(serving + routes * cheapest(({ fixedCost }) => fixedCost) + Math.max(...idle), 0)
}

/** Those, apart from depots and sites, where only compulsory streets meet, and an odd number of them. */
function oddJunctions({ customers }: StreetProblem, { count, streetEnds, baseCount }: Junctions): number[] {
  const degrees = new Float64Array(count)
  streetEnds.forEach((ends, street) => {
    for (const end of ends) degrees[end] += customers[street].skipCost === undefined ? 1 : Infinity
  })
  return [...degrees.keys()].filter((junction) => junction >= baseCount && degrees[junction] % 2 === 1)
}
