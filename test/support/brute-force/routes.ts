/** The cheapest route of one vehicle type for every set of customers and lockers, by extending all partial routes. */
import type { Problem, VehicleType } from '../../../src-solver/problem/problem.ts'
import {
  afterDriving,
  afterService,
  type Clock,
  durationOnEnding,
  isNeverLater,
  leastDuration,
  startingClocks,
} from './clock.ts'
import { tripFits } from './loads.ts'
import { possibleVisits, type Visit } from './visits.ts'

/** What no limit of the type depends on stays 0, so that it does not keep paths apart. */
export interface Path {
  readonly before?: Path
  readonly visit?: Visit
  readonly location: number
  /** Without the cost of time, which is known only at the end. */
  readonly cost: number
  readonly distance: number
  readonly sinceRefuelling: number
  readonly stops: number
  /** The customers served since the last reload. */
  readonly trip: number
  readonly clock: Clock
  isDominated: boolean
}

export interface BestRoute {
  readonly cost: number
  readonly path: Path
}

/** A further rule on the stops of a route, whole or just begun. With one, no partial route stands in for another. */
export type SequenceRule = (stops: readonly number[], type: VehicleType, isWhole: boolean) => boolean

export function bestRoutes(problem: Problem, type: VehicleType, sequence?: SequenceRule): (BestRoute | undefined)[] {
  const { customers, depots, lockers = [] } = problem
  const { size, distance: distances, duration: durations } = type.travel ?? problem.travel
  const { longestDistance = Infinity, range = Infinity, mostStops = Infinity, longestDuration = Infinity } = type
  const { costPerTime = 0, endDepot = type.depot } = type
  const isTimed = costPerTime > 0 || longestDuration < Infinity
  const everyone = 2 ** customers.length - 1
  const pickups = customers.reduce((set, { isPickup }, customer) => (isPickup ? set | (1 << customer) : set), 0)
  const fits = tripFits(problem, type)
  const visits = possibleVisits(problem, type)
  const pathsBySet = Array.from({ length: 2 ** (customers.length + lockers.length) }, (): Path[] => [])

  const dominates = (first: Path, second: Path) =>
    first.cost <= second.cost &&
    first.clock.floor <= second.clock.floor &&
    first.clock.owesBreak === second.clock.owesBreak &&
    first.distance <= second.distance &&
    first.sinceRefuelling <= second.sinceRefuelling &&
    first.stops <= second.stops &&
    (first.trip & ~second.trip) === 0 &&
    (!isTimed || isNeverLater(first.clock, second.clock))

  const breaksSequence = (path: Path, isWhole: boolean) =>
    sequence?.(
      visitsAlong(path).map(({ stop }) => stop),
      type,
      isWhole,
    ) === false

  const rivalsByEnd = new Map<number, Path[]>()
  function keep(set: number, path: Path): void {
    if (sequence) return void (breaksSequence(path, false) || pathsBySet[set].push(path))
    const end = set * size + path.location
    const rivals = rivalsByEnd.get(end) ?? []
    if (rivals.some((rival) => dominates(rival, path))) return
    for (const rival of rivals) rival.isDominated = dominates(path, rival)
    rivalsByEnd.set(end, [...rivals.filter((rival) => !rival.isDominated), path])
    pathsBySet[set].push(path)
  }

  const canDrive = (path: Path, length: number) =>
    path.distance + length <= longestDistance && path.sinceRefuelling + length <= range

  function extend(set: number, path: Path, visit: Visit): void {
    const trip = visit.reloads ? 0 : path.trip | (visit.set & everyone)
    const stops = path.stops + (visit.kind !== 'station' && mostStops < Infinity ? 1 : 0)
    const { location } = visit.site
    const leg = path.location * size + location
    if (!fits[trip] || stops > mostStops || !canDrive(path, distances[leg])) return
    if (visit.kind === 'delivery' && path.trip & pickups) return
    if (visit.kind === 'pickup' && problem.noPickupFirst && !path.visit) return
    for (const arrival of afterDriving(path.clock, durations[leg], type)) {
      for (const clock of afterService(arrival, visit.site)) {
        if (leastDuration(clock) > longestDuration) continue
        keep(set | visit.set, {
          before: path,
          visit,
          location,
          cost: path.cost + type.costPerDistance * distances[leg] + visit.price,
          distance: longestDistance < Infinity ? path.distance + distances[leg] : 0,
          sinceRefuelling: range < Infinity && !visit.refuels ? path.sinceRefuelling + distances[leg] : 0,
          stops,
          trip,
          clock,
          isDominated: false,
        })
      }
    }
  }

  function costOnEnding(path: Path): number {
    const end = endDepot === null ? undefined : depots[endDepot]
    const lastLeg = (matrix: Int32Array) => (end ? matrix[path.location * size + end.location] : 0)
    const arrivals = end ? afterDriving(path.clock, lastLeg(durations), type) : [path.clock]
    const duration = Math.min(...arrivals.map((clock) => durationOnEnding(clock, end?.close ?? Infinity, type)))
    if (duration === Infinity || duration > longestDuration || !canDrive(path, lastLeg(distances))) return Infinity
    return path.cost + type.costPerDistance * lastLeg(distances) + costPerTime * duration
  }

  const start = { location: depots[type.depot].location, cost: type.fixedCost, isDominated: false }
  for (const clock of startingClocks(problem, type))
    pathsBySet[0].push({ ...start, distance: 0, sinceRefuelling: 0, stops: 0, trip: 0, clock })

  // A visit to a station adds to the very list that is being read.
  return pathsBySet.map((paths, set) => {
    let best: BestRoute | undefined
    for (const path of paths) {
      if (path.isDominated) continue
      for (const visit of visits) if ((set & visit.set) === 0) extend(set, path, visit)
      const cost = set === 0 || breaksSequence(path, true) ? Infinity : costOnEnding(path)
      if (cost < (best?.cost ?? Infinity)) best = { cost, path }
    }
    return best
  })
}

export function visitsAlong({ before, visit }: Path): Visit[] {
  return before && visit ? [...visitsAlong(before), visit] : []
}
