// Moving and inserting stops on a day with a mode. What goes with a stop follows it, and the mode settles the rest.
import { InputError } from '../api/faults.ts'
import type { Destination, VehicleKey } from '../api/methods/plans.ts'
import { isTruck } from '../api/modes.ts'
import type { PlanDraft } from '../api/plan.ts'
import { type FoundStop, planHasChanged } from '../editing/move-stop.ts'
import { type DayPlan, groupIndex, labelOf, type NumberedRoute, readDraft, writeDraft } from '../solving/day-plan.ts'
import { addOrder, bestTrial, type ModeDay, trialsWithin, withoutStops } from './placing.ts'

/** The draft with the order where that costs least and breaks no rule, or null. */
export function insertInMode(model: ModeDay, draft: PlanDraft, customer: number): PlanDraft | null {
  const { variant } = model
  if (variant.impossibility(customer)) return null
  const plan = variant.settled(withoutOrder(model, readDraft(model, draft).plan, customer))
  const added = addOrder(model, plan, variant.check(plan), customer, trialsWithin(model))
  return 'plan' in added ? writeDraft(model, added.plan) : null
}

export function moveInMode(model: ModeDay, draft: PlanDraft, found: FoundStop, to: Destination): PlanDraft {
  const { variant } = model
  if (found.stop.kind === 'hub') throw trucksFollow('The calls of trucks at hubs cannot be changed by hand.')
  const { plan: before } = readDraft(model, draft)
  const { stop, source, position } = locate(model, before, found)
  const isCustomer = !found.stop.kind
  if (!to && isCustomer) return writeDraft(model, variant.settled(withoutOrder(model, before, stop)))

  const lifted = before.routes.map((route) =>
    route === source ? { ...route, stops: route.stops.toSpliced(position, 1) } : route,
  )
  if (!to) return writeDraft(model, variant.settled({ ...before, routes: lifted }))
  const companions = variant.orderAt?.(stop).filter((other) => other !== stop) ?? []
  const plan = withoutStops(
    { ...before, routes: lifted },
    (other, route) => companions.includes(other) && !drives(model, route, to),
  )
  const host = withShare(hostFor(model, plan, to), stop, source?.quantities?.get(stop))
  const hasClosedUp = source !== undefined && drives(model, source, to) && position < (to.index ?? 0)
  const positions =
    to.index === undefined
      ? [...host.stops.keys(), host.stops.length]
      : [Math.min(to.index - Number(hasClosedUp), host.stops.length)]
  const routes = plan.routes.map((route) => (drives(model, route, to) ? host : route))
  const placements = positions.map((place) => ({ host, added: [stop], position: place }))
  return writeDraft(model, bestTrial(model, { ...plan, routes }, placements, trialsWithin(model))?.plan ?? before)
}

function withoutOrder({ variant }: ModeDay, plan: DayPlan, customer: number): DayPlan {
  const order = variant.orderAt?.(customer) ?? [customer]
  return withoutStops(plan, (stop) => order.includes(stop))
}

function drives({ groups }: ModeDay, route: NumberedRoute, { vehicle, number }: VehicleKey): boolean {
  return route.number === number && groups[route.vehicleType].vehicle.id === vehicle
}

/** The day may have lost rows since the draft was made, so a customer is found by its id and not by its place. */
function locate(
  model: ModeDay,
  plan: DayPlan,
  { stop: { id, kind }, from }: FoundStop,
): { stop: number; source?: NumberedRoute; position: number } {
  const isMeant = (stop: number): boolean =>
    model.stops[stop]?.row.id === id && model.stops[stop].kind === (kind ?? 'customer')
  const source = from && plan.routes.find((route) => drives(model, route, from.route))
  const position = kind ? (from?.index ?? -1) : (source?.stops.findIndex(isMeant) ?? -1)
  const stop = source ? source.stops[position] : model.stops.findIndex((_, index) => isMeant(index))
  if (!isMeant(stop)) throw planHasChanged()
  return { stop, source, position }
}

function hostFor(model: ModeDay, plan: DayPlan, to: VehicleKey): NumberedRoute {
  const vehicleType = groupIndex(model.groups, to.vehicle, to.number)
  if (vehicleType < 0) throw planHasChanged()
  const host = plan.routes.find((route) => drives(model, route, to)) ?? { vehicleType, number: to.number, stops: [] }
  if (isTruck(model.day, model.groups[vehicleType].vehicle))
    throw trucksFollow(`${labelOf(model, host)} only supplies hubs.`)
  return host
}

/** A part of an order keeps its quantity, and joins a part that the route already has. */
function withShare(host: NumberedRoute, stop: number, quantity: number | undefined): NumberedRoute {
  if (quantity === undefined) return host
  const held = host.stops.includes(stop) ? (host.quantities?.get(stop) ?? 0) : 0
  return { ...host, quantities: new Map(host.quantities).set(stop, held + quantity) }
}

function trucksFollow(problem: string): InputError {
  return new InputError({ problem, remedy: 'Move customers between the vans, and the trucks follow.' })
}
