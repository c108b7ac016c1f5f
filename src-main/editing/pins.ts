// Pins and locks are part of the day, but are set from a plan, which then already keeps them.
import { lockOf, type PlanResult } from '../api/plan.ts'
import type { DayTables, LockedRoute } from '../api/records.ts'

const pinKey = (id: string, vehicle: string, number: number | null): string =>
  JSON.stringify(['pin', id, vehicle, number])

const lockKey = (vehicle: string, { number, stops, parcels }: LockedRoute): string =>
  JSON.stringify(['lock', vehicle, number, stops, Object.entries(parcels).sort()])

/** A key for each of the day's pins and locks. */
export function pinsOf({ customers, vehicles }: DayTables): Set<string> {
  return new Set([
    ...customers.flatMap(({ id, pinnedVehicle, pinnedNumber }) =>
      pinnedVehicle ? pinKey(id, pinnedVehicle, pinnedNumber) : [],
    ),
    ...vehicles.flatMap(({ id, lockedRoutes }) => lockedRoutes.map((lock) => lockKey(id, lock))),
  ])
}

/** The keys of all pins and locks that would change nothing in the plan. */
export function pinsKeptBy({ routes }: PlanResult): Set<string> {
  return new Set(
    routes.flatMap((route) => [
      lockKey(route.vehicle, lockOf(route)),
      ...route.stops
        .filter(({ kind, part }) => !kind && !part)
        .flatMap(({ id }) => [pinKey(id, route.vehicle, route.number), pinKey(id, route.vehicle, null)]),
    ]),
  )
}

export function withoutPins<Day extends DayTables>(day: Day): Day {
  return {
    ...day,
    customers: day.customers.map((customer) => ({ ...customer, pinnedVehicle: '', pinnedNumber: null })),
    vehicles: day.vehicles.map((vehicle) => ({ ...vehicle, lockedRoutes: [] })),
  }
}

/** Pins the home visits of the plan's sound routes. A route that now breaks a rule must be free to shed stops, and an order in several parts has no one vehicle. */
export function heldToVehicles<Day extends DayTables>(day: Day, { routes, brokenRules = [] }: PlanResult): Day {
  const sound = routes.filter((route, index) => !route.locked && !brokenRules.some((rule) => rule.route === index))
  const routeOf = new Map(
    sound.flatMap((route) => route.stops.flatMap(({ id, kind, part }) => (kind || part ? [] : [[id, route]]))),
  )
  return {
    ...day,
    customers: day.customers.map((customer) => {
      const route = routeOf.get(customer.id)
      return route ? { ...customer, pinnedVehicle: route.vehicle, pinnedNumber: route.number } : customer
    }),
  }
}
