import type { Customer } from '../api/records.ts'
import { spotsOf } from '../api/visits.ts'
import type { Place } from '../travel/travel-source.ts'

/**
 * Adds the ends of the streets to `points`. Ends that meet are one place: under a matrix those with one name, and
 * otherwise those with one position, since a junction has another name from each of its streets.
 */
export function streetEndsOf(
  customers: readonly Customer[],
  points: readonly Place[],
  hasMatrix: boolean,
): { places: Place[]; ends: Map<Customer, [number, number]> } {
  const places = [...points]
  const keyOf = ({ id, lat, lon, end }: Place): string =>
    hasMatrix ? (end?.name ?? id) : lat === null || lon === null ? '' : `${lat} ${lon}`
  const locations = new Map(points.map((place, location) => [keyOf(place), location]))

  function locationOf(place: Place): number {
    const key = keyOf(place)
    const location = (key === '' ? undefined : locations.get(key)) ?? places.push(place) - 1
    locations.set(key, location)
    return location
  }

  const ends = new Map<Customer, [number, number]>()
  for (const row of customers.filter(({ street }) => street !== null)) {
    const [from, to] = spotsOf(row).map(({ name, lat, lon }, index) =>
      locationOf({ table: 'customers', id: row.id, lat, lon, end: { side: index === 0 ? 'from' : 'to', name } }),
    )
    ends.set(row, [from, to])
  }
  return { places, ends }
}
