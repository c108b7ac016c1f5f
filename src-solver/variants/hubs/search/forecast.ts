// What a supply may cost with the vans, without searching: a plan's routes move, whole or in part, to the hubs with room.
import { totalLoad } from '../../../problem/loading.ts'
import type { Route } from '../../../problem/plan.ts'
import { distanceBetween, type Problem } from '../../../problem/problem.ts'
import { brokenLimits } from '../../../problem/route-limits.ts'
import { scheduleRoute } from '../../../problem/schedule.ts'
import type { Cost, Load } from '../../../problem/units.ts'
import { mostSent } from '../needs.ts'
import { possibleVans } from '../obstacles.ts'
import { type HubProblem, hubsOfVans, NO_HUB } from '../problem.ts'
import { carriersOf } from '../trucks/quantities.ts'
import { necessaryLimits } from './hub-limits.ts'
import { type Supply, visitedHubs } from './supply.ts'

interface Placing {
  readonly hub: number
  readonly route: Route
  readonly cost: Cost
}

/** A route, or a part of one. */
interface Batch {
  readonly load: Load
  /** The part that may be left out, and its price. */
  readonly optionalLoad: Load
  readonly skipCost: Cost
  /** Cheapest first. */
  readonly placings: readonly Placing[]
}

export interface Outlook {
  /** The compulsory load for which there is no room. */
  readonly stranded: Load
  readonly cost: Cost
  /** By hub. */
  readonly loads: readonly Load[]
  /** Each at the hub that takes most of it. They may break rules. */
  readonly routes: readonly Route[]
}

/** A route that breaks a rule from another hub can often be mended, at about this multiple of its cost. */
const MENDING = 1.3

export class Forecast {
  private readonly problem: HubProblem
  private readonly batches: Batch[] = []
  private readonly hubOf: readonly number[]
  /** By hub, after {@link NO_HUB}. */
  private readonly mostSent: readonly Load[]

  constructor(problem: HubProblem) {
    this.problem = problem
    this.hubOf = hubsOfVans(problem)
    this.mostSent = [NO_HUB, ...problem.hubs.keys()].map((hub) => mostSent(problem, hub))
  }

  /** What `isPart` of a route pays for a route of its own in proportion to its load, and gives no route to start from. */
  add(given: Route, isPart: boolean): void {
    const vans = possibleVans(this.problem)
    const load = totalLoad(vans, given.stops, 0)
    const placings = vans.vehicleTypes.flatMap(({ count, capacity }, vehicleType): Placing[] => {
      if (count === 0) return []
      const isAsGiven = vehicleType === given.vehicleType
      const tried = (isAsGiven ? [given.stops] : [turned(vans, vehicleType, given.stops), given.stops]).map((stops) => {
        const scheduled = scheduleRoute(vans, { vehicleType, stops })
        const factor = brokenLimits(vans, scheduled).length === 0 ? 1 : given.stops.length === 1 ? Infinity : MENDING
        const share = isPart ? load / capacity || 0 : Math.max(1, load / capacity || 0)
        return { route: { vehicleType, stops }, cost: scheduled.cost * factor * share }
      })
      const { route, cost } = tried.reduce((best, other) => (other.cost < best.cost ? other : best))
      const hub = this.hubOf[vehicleType]
      return cost < Infinity ? [{ hub, route, cost: cost + load * (this.problem.hubs[hub]?.handlingCost ?? 0) }] : []
    })
    const optional = given.stops.filter((stop) => vans.customers[stop].skipCost !== undefined)
    const skipCost = optional.reduce((sum, stop) => sum + (vans.customers[stop].skipCost ?? 0), 0)
    const worthwhile = placings.filter(({ cost }) => !isPart || optional.length < given.stops.length || cost < skipCost)
    if (worthwhile.length === 0) return
    worthwhile.sort((first, second) => first.cost - second.cost)
    const kept = isPart
      ? worthwhile.map((placing) => ({ ...placing, route: { ...placing.route, stops: [] } }))
      : worthwhile
    this.batches.push({ load, optionalLoad: totalLoad(vans, optional, 0), skipCost, placings: kept })
  }

  of(supply: Supply): Outlook {
    const isOpen = visitedHubs(this.problem, supply)
    const limits = necessaryLimits(carriersOf(this.problem, supply)).map(({ hubs, most }) => ({ hubs, room: most }))
    const limitsAt = this.mostSent.map((room, index) => [
      { room },
      ...limits.filter(({ hubs }) => hubs.includes(index + NO_HUB)),
    ])
    const choices = this.batches.map((batch) => {
      const placings = batch.placings.filter(({ hub }) => hub === NO_HUB || isOpen[hub] || batch.load === 0)
      const second = placings.find(({ hub }) => hub !== placings[0].hub)
      const regret = second ? (second.cost - placings[0].cost) / (batch.load || 1) : Number.MAX_VALUE
      return { batch, placings, urgency: batch.optionalLoad === batch.load ? -1 / (1 + regret) : regret }
    })
    const routes: Route[] = []
    let cost = supply.reduce((sum, tour) => sum + tour.cost, 0)
    let stranded = 0
    const loads = isOpen.map(() => 0)
    for (const { batch, placings } of choices.sort((first, second) => second.urgency - first.urgency)) {
      let left = batch.load
      let main = { amount: -1, route: placings[0]?.route }
      for (const placing of placings) {
        const shared = limitsAt[placing.hub - NO_HUB]
        const amount = shared.reduce((least, { room }) => Math.min(least, room), left)
        for (const limit of shared) limit.room -= amount
        if (placing.hub !== NO_HUB) loads[placing.hub] += amount
        cost += batch.load === 0 ? placing.cost : (placing.cost * amount) / batch.load
        if (amount > main.amount) main = { amount, route: placing.route }
        if ((left -= amount) === 0) break
      }
      if (main.route?.stops.length) routes.push(main.route)
      const skipped = Math.min(left, batch.optionalLoad)
      if (skipped > 0) cost += (batch.skipCost * skipped) / batch.optionalLoad
      stranded += left - skipped
    }
    return { stranded, cost, loads, routes }
  }
}

/** The same circuit, entered where the type's depot is the least detour. */
function turned(
  { travel, depots, customers, vehicleTypes }: Problem,
  vehicleType: number,
  stops: readonly number[],
): number[] {
  const home = depots[vehicleTypes[vehicleType].depot].location
  const places = stops.map((stop) => customers[stop].location)
  const detours = places.map((to, position) => {
    const from = places[(position || places.length) - 1]
    return distanceBetween(travel, from, home) + distanceBetween(travel, home, to) - distanceBetween(travel, from, to)
  })
  const first = detours.indexOf(Math.min(...detours))
  return [...stops.slice(first), ...stops.slice(0, first)]
}
