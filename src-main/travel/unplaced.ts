import type { Fault } from '../api/faults.ts'
import { hasPosition } from './great-circle.ts'
import type { Place } from './travel-source.ts'

export function findUnplaced(places: readonly Place[], remedy: string): Fault[] {
  return places
    .filter((place) => !hasPosition(place))
    .map(({ table, id, lat, end }) => ({
      table,
      id,
      column: `${end ? `${end.side}_` : ''}${lat === null ? 'lat' : 'lon'}`,
      problem: `"${id}" has no coordinates${end ? ` for its "${end.side}" end` : ''}.`,
      remedy: end ? 'Give the latitude and longitude of both ends, or supply a matrix between their names.' : remedy,
    }))
}
