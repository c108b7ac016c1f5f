import { distanceBetween, durationBetween, type Problem, type VehicleType } from '../../problem/problem.ts'
import { endDepotOf, firstStation, siteAt, stationAt, stopCount, travelOf, workingHours } from '../../problem/stops.ts'
import type { Distance, Time } from '../../problem/units.ts'
import { mostCalls } from '../station-calls.ts'
import { type GraphRule, NO_STOP, NOWHERE, type Vertex } from './rule.ts'

/** How long legs are: the sum over all vertices of the shortest that leaves, and the most that a route can need. */
export interface Extent {
  readonly shortest: number
  readonly longestRoute: number
}

/** Real legs, with their waiting, take about this many times as long as the shortest. */
const LEG_FACTOR = 1.7

/** One vehicle type's view of the problem, before any rule has split its vertices. */
export class Vehicle {
  readonly problem: Problem
  readonly index: number
  readonly type: VehicleType
  /** The stops that it may visit, then the start and the end. */
  readonly vertices: readonly Vertex[]
  /** For a kind of problem with rules beyond the ordinary ones. */
  readonly ownRules: readonly GraphRule[] = []
  readonly hasOneWayStops: boolean = false

  constructor(problem: Problem, index: number) {
    this.problem = problem
    this.index = index
    const type = (this.type = problem.vehicleTypes[index])
    const barred = new Set(type.barred)
    const stops = Array.from({ length: stopCount(problem) }, (_, stop) => stop)
      .filter((stop) => !barred.has(stop) && !problem.customers[stop]?.lockerOnly)
      .map((stop): Vertex => {
        const { location, service, earliest, latest, gaps } = siteAt(problem, stop)
        return { role: 'stop', stop, location, service, earliest, latest, gaps }
      })
    const { start, lastDeparture, end } = workingHours(problem, type)
    const endDepot = endDepotOf(type)
    const depot = { stop: NO_STOP, service: 0, earliest: start }
    this.vertices = [
      ...stops,
      { ...depot, role: 'start', location: problem.depots[type.depot].location, latest: lastDeparture },
      { ...depot, role: 'end', location: endDepot === null ? NOWHERE : problem.depots[endDepot].location, latest: end },
    ]
  }

  /** The most routes that it can drive. */
  get count(): number {
    const { count, leastRoutes } = this.type
    return count < leastRoutes ? 0 : Math.min(count, firstStation(this.problem))
  }

  isStation({ stop }: Vertex): boolean {
    return stop >= firstStation(this.problem)
  }

  distance(tail: Vertex, head: Vertex): Distance {
    if (head.location === NOWHERE) return 0
    return distanceBetween(travelOf(this.problem, this.type), tail.location, head.location)
  }

  /** The tail's service, and the drive. */
  time(tail: Vertex, head: Vertex): Time {
    if (head.location === NOWHERE) return tail.service
    return tail.service + durationBetween(travelOf(this.problem, this.type), tail.location, head.location)
  }

  extent(length: (tail: Vertex, head: Vertex) => number): Extent {
    const others = this.vertices.filter((vertex) => !this.isStation(vertex)).length
    let shortest = 0
    let longestRoute = 0
    for (const tail of this.vertices.filter(({ role }) => role !== 'end')) {
      let least = Infinity
      let most = 0
      for (const head of this.vertices) {
        if (head === tail || head.role === 'start') continue
        const leg = length(tail, head)
        if (head.location !== NOWHERE) least = Math.min(least, leg)
        most = Math.max(most, leg)
      }
      shortest += Number.isFinite(least) ? least : 0
      const station = stationAt(this.problem, tail.stop)
      longestRoute += station ? most * others * mostCalls(this.problem, station) : most
    }
    return { shortest, longestRoute }
  }

  stopsWithin(limit: number, { shortest }: Extent): number {
    return (limit * (this.vertices.length - 1)) / Math.max(1, shortest) / LEG_FACTOR
  }
}
