// Rows and results with one row's id changed.
import { TABLE_OF_KIND } from '../api/plan-summary.ts'
import type { PlannedRoute, PlanResult } from '../api/plan.ts'
import type { DayTables, LockedRoute, TableName } from '../api/records.ts'
import { vehicleLabel } from '../api/vehicles.ts'
import { lockedStopKinds } from '../day/locks.ts'

/** The id that a row of a table has from now on. Ids are unique only within a table. */
export type NewId = (table: TableName, id: string) => string

/** For where a stop is named by its id alone. `day` still has the old ids. */
function stopRenamer(day: DayTables, newId: NewId): (id: string) => string {
  const kinds = lockedStopKinds(day)
  return (id) => newId(TABLE_OF_KIND[kinds.get(id) ?? 'customer'], id)
}

/** The tables with their references to other rows renamed. `before` is the day with the old ids. */
export function withReferencesRenamed<Day extends DayTables>(day: Day, before: DayTables, newId: NewId): Day {
  const newStopId = stopRenamer(before, newId)
  const inLock = ({ number, stops, parcels }: LockedRoute): LockedRoute => ({
    number,
    stops: stops.map(newStopId),
    parcels: Object.fromEntries(
      Object.entries(parcels).map(([customer, locker]) => [newId('customers', customer), newId('lockers', locker)]),
    ),
  })
  return {
    ...day,
    customers: day.customers.map((customer) => ({
      ...customer,
      pinnedVehicle: newId('vehicles', customer.pinnedVehicle),
      allowedVehicles: customer.allowedVehicles.map((id) => newId('vehicles', id)),
    })),
    depots: day.depots.map((depot) => ({ ...depot, suppliedFrom: newId('depots', depot.suppliedFrom) })),
    vehicles: day.vehicles.map((vehicle) => ({
      ...vehicle,
      depot: newId('depots', vehicle.depot),
      endDepot: newId('depots', vehicle.endDepot),
      lockedRoutes: vehicle.lockedRoutes.map(inLock),
    })),
  }
}

/** `before` and `after` are the plan's input with the old ids and with the new. */
export function renamedResult(result: PlanResult, before: DayTables, after: DayTables, newId: NewId): PlanResult {
  const newStopId = stopRenamer(before, newId)
  const inRoute = (route: PlannedRoute): PlannedRoute => ({
    ...route,
    vehicle: newId('vehicles', route.vehicle),
    label: vehicleLabel(after.vehicles, newId('vehicles', route.vehicle), route.number),
    depot: newId('depots', route.depot),
    endDepot: route.endDepot && newId('depots', route.endDepot),
    stops: route.stops.map((stop) => ({
      ...stop,
      id: newId(TABLE_OF_KIND[stop.kind ?? 'customer'], stop.id),
      parcels: stop.parcels?.map((id) => newId('customers', id)),
    })),
  })
  return {
    ...result,
    routes: result.routes.map(inRoute),
    unserved: result.unserved.map((customer) => ({ ...customer, id: newId('customers', customer.id) })),
    brokenRules: result.brokenRules?.map((rule) => ({ ...rule, stop: rule.stop && newStopId(rule.stop) })),
  }
}
