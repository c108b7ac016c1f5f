import { distanceBetween, durationBetween, type Travel, type VehicleType } from '../../../problem/problem.ts'
import { endDepotOf, travelOf, type WorkingHours, workingHours } from '../../../problem/stops.ts'
import type { Cost, Distance, Time } from '../../../problem/units.ts'
import type { HubProblem } from '../problem.ts'

/** A truck's route, before its quantities are known. */
export interface Tour {
  readonly vehicleType: number
  /** In driving order. */
  readonly hubs: readonly number[]
  readonly cost: Cost
}

/** The beginning of a tour, up to the end of the last unloading. */
export interface Progress {
  readonly hubs: readonly number[]
  readonly location: number
  readonly distance: Distance
  readonly time: Time
}

/** The rules of one type of truck. It never has to wait, so it does best to leave at once. */
export class Truck {
  readonly index: number
  readonly type: VehicleType
  private readonly problem: HubProblem
  private readonly travel: Travel
  private readonly hours: WorkingHours

  constructor(problem: HubProblem, index: number) {
    this.problem = problem
    this.index = index
    this.type = problem.trucks[index]
    this.travel = travelOf(problem, this.type)
    this.hours = workingHours(problem, this.type)
  }

  /** Null if it can bring nothing. */
  get start(): Progress | null {
    const { type, hours } = this
    if (type.count === 0 || type.capacity === 0 || hours.start > hours.lastDeparture) return null
    return { hubs: [], location: this.problem.depots[type.depot].location, distance: 0, time: hours.start }
  }

  /** After a call at a further hub, whether that is in time or not. Null if it may not call there. */
  call(progress: Progress, hub: number): Progress | null {
    const { barred, mostStops = Infinity } = this.type
    if (progress.hubs.length >= mostStops || progress.hubs.includes(hub) || barred?.includes(hub)) return null
    const { depot, unloading } = this.problem.hubs[hub]
    const { location, distance, time } = this.drive(progress, depot)
    return { hubs: [...progress.hubs, hub], location, distance, time: time + unloading }
  }

  /** Like `call`, but null if that breaks any rule. */
  extend(progress: Progress, hub: number): Progress | null {
    const { depots, hubs } = this.problem
    const next = this.call(progress, hub)
    return next && next.time <= depots[hubs[hub].depot].open && this.keepsLimits(next) ? next : null
  }

  finish(progress: Progress): Tour | null {
    const { fixedCost, costPerDistance, costPerTime = 0 } = this.type
    const endDepot = endDepotOf(this.type)
    const end = endDepot === null ? progress : this.drive(progress, endDepot)
    if (!this.keepsLimits(end)) return null
    const cost = fixedCost + costPerDistance * end.distance + costPerTime * (end.time - this.hours.start)
    return { vehicleType: this.index, hubs: progress.hubs, cost }
  }

  /** Null if this order breaks a rule. */
  along(hubs: readonly number[]): Tour | null {
    const last = hubs.reduce<Progress | null>((progress, hub) => progress && this.extend(progress, hub), this.start)
    return last && this.finish(last)
  }

  private drive(progress: Progress, depot: number): Progress {
    const { location } = this.problem.depots[depot]
    return {
      hubs: progress.hubs,
      location,
      distance: progress.distance + distanceBetween(this.travel, progress.location, location),
      time: progress.time + durationBetween(this.travel, progress.location, location),
    }
  }

  private keepsLimits({ distance, time }: Progress): boolean {
    const { longestDistance = Infinity, range = Infinity, longestDuration = Infinity } = this.type
    const { start, end } = this.hours
    return distance <= Math.min(longestDistance, range) && time <= Math.min(end, start + longestDuration)
  }
}

export function trucksOf(problem: HubProblem): Truck[] {
  return problem.trucks.map((_, index) => new Truck(problem, index))
}
