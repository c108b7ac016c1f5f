// Which of a day's rows a route can touch. The others need no position and no rows in a matrix.
import { isHub, servesStreets } from '../api/modes.ts'
import type { Customer, DayTables, Depot, Locker, Station, Vehicle } from '../api/records.ts'
import type { Place } from '../travel/travel-source.ts'
import { acceptsLockers } from './access.ts'
import type { DayInput } from './day-input.ts'
import { streetEndsOf } from './street-ends.ts'

export function availableVehicles({ vehicles }: DayTables): Vehicle[] {
  return vehicles.filter(({ count }) => count !== 0)
}

export function depotOf({ depots }: DayTables, vehicle: Vehicle): Depot | undefined {
  return vehicle.depot === '' && depots.length === 1 ? depots[0] : depots.find(({ id }) => id === vehicle.depot)
}

/** None for an open route. */
export function finishOf(day: DayTables, vehicle: Vehicle): Depot | undefined {
  if (vehicle.openRoute) return undefined
  return vehicle.endDepot === '' ? depotOf(day, vehicle) : day.depots.find(({ id }) => id === vehicle.endDepot)
}

export function reloadDepotsOf(day: DayTables, vehicle: Vehicle): Depot[] {
  if (vehicle.reload === 'no') return []
  return day.depots.filter((depot) => vehicle.reload === 'any' || depot === depotOf(day, vehicle))
}

export function depotsInUse(day: DayTables): Depot[] {
  const touchedBy = (vehicle: Vehicle): (Depot | undefined)[] => [
    depotOf(day, vehicle),
    finishOf(day, vehicle),
    ...reloadDepotsOf(day, vehicle),
  ]
  const used = new Set(availableVehicles(day).flatMap(touchedBy))
  return day.depots.filter((depot) => used.has(depot))
}

export function hubsInUse(day: DayTables): Depot[] {
  return depotsInUse(day).filter(isHub)
}

export function lockersInUse({ customers, lockers }: DayTables): readonly Locker[] {
  return customers.some(acceptsLockers) ? lockers : []
}

export function stationsInUse(day: DayTables): readonly Station[] {
  return servesStreets(day) || availableVehicles(day).some(({ rangeKm }) => rangeKm !== null) ? day.stations : []
}

type Located = DayTables & Partial<Pick<DayInput, 'matrix'>>

/** In the order of the Problem's locations. */
export function placesOf(day: Located): Place[] {
  return locate(day).places
}

/** With the locations of each street's ends, which follow all others. */
export function locate(day: Located): { places: Place[]; ends: ReadonlyMap<Customer, readonly [number, number]> } {
  const from = (table: Place['table'], rows: readonly Omit<Place, 'table'>[]): Place[] =>
    rows.map(({ id, lat, lon }) => ({ table, id, lat, lon }))
  const points = [
    ...from('depots', depotsInUse(day)),
    ...from(
      'customers',
      day.customers.filter(({ street }) => street === null),
    ),
    ...from('lockers', lockersInUse(day)),
    ...from('stations', stationsInUse(day)),
  ]
  return streetEndsOf(day.customers, points, Boolean(day.matrix))
}
