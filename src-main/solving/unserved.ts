// A reason with numbers for each customer whom a plan leaves out.
import type { PlanCheck } from '../../src-solver/problem/checker.ts'
import { obstacleFor } from '../../src-solver/problem/obstacles.ts'
import { distanceBetween } from '../../src-solver/problem/problem.ts'
import { countOf, formatNumber } from '../api/numbers.ts'
import type { Unserved } from '../api/plan.ts'
import { availableVehicles } from '../day/places.ts'
import { addOrder, type ModeDay, trialsWithin } from '../modes/placing.ts'
import { describeRouteViolation, overtime } from './broken-rules.ts'
import type { DayModel, WholeDay } from './day-model.ts'
import { type DayPlan, labelOf, type NumberedRoute } from './day-plan.ts'
import { describeObstacle } from './impossible.ts'
import { least } from './least.ts'
import { detourOf, hostsIn, placementsOf, type Trial, Trials } from './placements.ts'
import { largestOf, sumOf } from './scale.ts'
import { wordsFor } from './words.ts'

/** Reasons are worked out for every better plan, so all customers share this much of the checker's work. */
const MOST_STOPS_CHECKED = 8000
/** A mode's checker takes the whole plan, where the ordinary one takes a route. */
const MODE_ALLOWANCE = 4
const NEAREST_ROUTES = 8

interface Misfit {
  /** The end of a sentence. */
  readonly why: string
  /** As after a change by hand, or early in a search. */
  readonly hasPlace?: boolean
}

export function explainUnserved(model: DayModel, plan: DayPlan, check: PlanCheck): Unserved[] {
  const leftOut = [...check.unserved, ...check.skipped]
  if (leftOut.length === 0) return []
  const { variant } = model
  const proofs = leftOut.map((customer) => (variant ? variant.impossibility(customer) : impossibility(model, customer)))
  const stopsEach = MOST_STOPS_CHECKED / proofs.filter((proof) => !proof).length
  const routeLength = 1 + largestOf(plan.routes.map(({ stops }) => stops.length))
  const whyNot = variant
    ? misfitsInMode({ ...model, variant }, plan, check, trialsWithin(model, MODE_ALLOWANCE * stopsEach))
    : misfitsIn(model, plan, check, Math.floor(stopsEach / routeLength))
  const fleet = sumOf(availableVehicles(model.day).map(({ count }) => count ?? Infinity))
  const inUse =
    fleet === Infinity
      ? countOf(plan.routes.length, 'vehicle')
      : `${formatNumber(plan.routes.length)} of ${countOf(fleet, 'vehicle')}`

  return leftOut.map((customer, index): Unserved => {
    const { id, skipPenalty } = model.day.customers[customer]
    const impossible = proofs[index]
    if (skipPenalty !== null) {
      const order = variant?.orderAt?.(customer) ?? [customer]
      const penalty = sumOf(order.map((stop) => model.day.customers[stop].skipPenalty ?? 0))
      const opening = `Left out at its penalty of ${formatNumber(penalty)}`
      const reason = impossible ? `${opening}. ${impossible}` : `${opening}: ${whyNot(customer).why}`
      return { id, kind: 'optional', reason }
    }
    if (impossible) return { id, kind: 'impossible', reason: impossible }
    const { why, hasPlace } = whyNot(customer)
    const opening = hasPlace ? 'Not on a route' : `Did not fit this plan, with ${inUse} in use`
    return { id, kind: 'did-not-fit', reason: `${opening}: ${why}` }
  })
}

function impossibility(model: WholeDay, customer: number): string | undefined {
  const obstacle = obstacleFor(model.whole, customer)
  return obstacle ? describeObstacle(model, customer, obstacle) : undefined
}

/** For when there are too many left out to try each. */
function needsOf(model: WholeDay, customer: number): Misfit {
  const { load, minutes } = wordsFor(model)
  const { demand, service } = model.whole.customers[customer]
  return { why: `it needs room for a load of ${load(demand)} and time for ${minutes(service)} of service.` }
}

function misfitsInMode(
  model: ModeDay,
  plan: DayPlan,
  check: PlanCheck,
  trialsEach: number,
): (customer: number) => Misfit {
  const { whole, variant } = model
  const { load, money } = wordsFor(model)
  const loads = new Map(plan.routes.map((route, index) => [route, check.routes[index].load]))
  const hosts = hostsIn(model, plan)
  // A spare vehicle may stand for many.
  const roomOf = (host: NumberedRoute): number =>
    loads.has(host) ? Math.max(0, whole.vehicleTypes[host.vehicleType].capacity - (loads.get(host) ?? 0)) : Infinity

  return (customer) => {
    const { demand } = whole.customers[customer]
    const mayCall = whole.vehicleTypes.map(({ barred }) => !barred?.includes(customer))
    const rooms = hosts.filter(({ vehicleType }) => mayCall[vehicleType]).map(roomOf)
    const room = variant.roomFor?.(customer, rooms) ?? Infinity
    if (demand > room) return { why: `its load is ${load(demand)}, and the routes have room for ${load(room)} of it.` }
    if (trialsEach === 0) return needsOf(model, customer)
    const added = addOrder(model, plan, check, customer, trialsEach)
    if ('why' in added) return added
    return { why: `adding it to ${added.where} would cost ${money(added.extraCost)}.`, hasPlace: true }
  }
}

/** Returns the function that explains a customer who is possible alone. */
function misfitsIn(model: WholeDay, plan: DayPlan, check: PlanCheck, trialsEach: number): (customer: number) => Misfit {
  const { whole } = model
  const { load, money } = wordsFor(model)
  const hosts = hostsIn(model, plan)
  const trials = new Trials(whole, plan)
  const loads = new Map(plan.routes.map((route, index) => [route, check.routes[index].load]))
  const mostRoom = largestOf(
    hosts.map((host) => whole.vehicleTypes[host.vehicleType].capacity - (loads.get(host) ?? 0)),
  )
  const canReload = model.stops.some(({ kind }) => kind === 'reload')

  return (customer) => {
    const { demand, isPickup } = whole.customers[customer]
    if (hosts.length > 0 && !canReload && !isPickup && demand > mostRoom) {
      return { why: `its load is ${load(demand)}, and the most room left on a route is ${load(mostRoom)}.` }
    }
    if (trialsEach === 0) return needsOf(model, customer)
    const likely = likelyHosts(model, hosts, customer, Math.min(NEAREST_ROUTES, trialsEach))
    const placements = placementsOf(whole, plan, likely, customer)
    const [closest] = least(placements, (placement) => detourOf(whole, placement), trialsEach)
      .map((placement) => trials.run(placement))
      .sort(byCloseness)
    if (!closest) return { why: whyNoPlace(model, plan, customer) }
    const [violation] = closest.violations
    if (violation)
      return {
        why: `if it is added where it comes closest, ${describeRouteViolation(model, closest.route, violation)}`,
      }
    return {
      why: `adding it to ${labelOf(model, closest.route)} would cost ${money(closest.extraCost)}.`,
      hasPlace: true,
    }
  }
}

/** The routes that pass nearest, those that call at the customer's lockers, and the spare vehicles. */
function likelyHosts(
  model: WholeDay,
  hosts: readonly NumberedRoute[],
  customer: number,
  count: number,
): NumberedRoute[] {
  const { whole, stops } = model
  const { location, lockers = [], lockerOnly } = whole.customers[customer]
  const lockerStops = new Set(lockers.map(({ locker }) => whole.customers.length + locker))
  const distanceTo = (stop: number): number => distanceBetween(whole.travel, location, stops[stop].location)
  const callers = hosts.filter(({ vehicleType }) => !whole.vehicleTypes[vehicleType].barred?.includes(customer))
  const allowed = lockerOnly || callers.length === 0 ? hosts : callers
  const driving = allowed.filter((host) => host.stops.length > 0)
  const likely = [
    ...least(driving, (host) => Math.min(...host.stops.map(distanceTo)), count),
    ...hosts.filter((host) => host.stops.some((stop) => lockerStops.has(stop))).slice(0, count),
    ...allowed.filter((host) => host.stops.length === 0),
  ]
  return [...new Set(likely)]
}

function byCloseness(first: Trial, second: Trial): number {
  const lateness = ({ violations }: Trial): number => sumOf(violations.map(overtime))
  return (
    first.violations.length - second.violations.length ||
    lateness(first) - lateness(second) ||
    first.extraCost - second.extraCost
  )
}

function whyNoPlace(model: WholeDay, plan: DayPlan, customer: number): string {
  const { lockerOnly, lockers = [] } = model.whole.customers[customer]
  const mayBeCalledAt = model.whole.vehicleTypes.some(({ barred }) => !barred?.includes(customer))
  if (!lockerOnly && mayBeCalledAt) return 'every vehicle that may call has a locked route.'
  const states = lockers.slice(0, 3).map(({ locker }) => {
    const held = plan.parcels.filter((parcel) => parcel.locker === locker).length
    const name = wordsFor(model).name(model.whole.customers.length + locker)
    const isFull = held >= (model.day.lockers[locker].capacity ?? Infinity)
    return isFull ? `${name} is full with ${countOf(held, 'order')}` : `only a locked route can call at ${name}`
  })
  return `${lockerOnly ? 'it takes only lockers' : 'no vehicle may call at its home'}, and ${states.join(', and ')}.`
}
