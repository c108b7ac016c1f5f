// Swapped coordinates usually pass a range check. They show as a far place that would be near the other way round.
import { LOOK_SWAPPED } from '../api/day.ts'
import type { Fault } from '../api/faults.ts'
import { formatNumber } from '../api/numbers.ts'
import type { DayTables, TableName } from '../api/records.ts'
import { greatCircleKm, hasPosition, type Position } from '../travel/great-circle.ts'
import type { Place } from '../travel/travel-source.ts'
import { depotsInUse, lockersInUse, stationsInUse } from './places.ts'

type Row = Omit<Place, 'table'>

const FAR_KM = 300
const TIMES_NEARER_WHEN_SWAPPED = 5

export function findSwappedPlaces(day: DayTables): Fault[] {
  const faults = findSwappedAgainstDepots(day.customers, depotsInUse(day))
  const customers = day.customers.filter(hasPosition)
  if (faults.length > 0 || customers.length === 0) return faults
  const anchors = [middleOf(customers), ...depotsInUse(day).filter(hasPosition)]
  const streetEnds = day.customers.flatMap(({ id, street }) =>
    street ? { id, lat: street.toLat, lon: street.toLon } : [],
  )
  return [
    ...findSwapped('customers', streetEnds.filter(hasPosition), anchors, 'the other places').map((fault) => ({
      ...fault,
      column: 'to_lat',
    })),
    ...findSwapped('lockers', lockersInUse(day).filter(hasPosition), anchors, 'the other places'),
    ...findSwapped('stations', stationsInUse(day).filter(hasPosition), anchors, 'the other places'),
  ]
}

function findSwappedAgainstDepots(customers: readonly Row[], depots: readonly Row[]): Fault[] {
  const [stops, bases] = [customers.filter(hasPosition), depots.filter(hasPosition)]
  if (stops.length === 0 || bases.length === 0) return []
  const faults = findSwapped('customers', stops, bases, 'the nearest depot')
  if (faults.length < stops.length) return faults
  const remedy = 'Swap lat and lon, either for the depots or for all customers.'
  const depotFaults = findSwapped('depots', bases, [middleOf(stops)], 'the customers')
  return depotFaults.length > 0 ? depotFaults.map((fault) => ({ ...fault, remedy })) : faults
}

export function findSwapped(
  table: TableName,
  rows: readonly (Row & Position)[],
  anchors: readonly Position[],
  anchorName: string,
): Fault[] {
  const nearest = (position: Position): number => Math.min(...anchors.map((anchor) => greatCircleKm(position, anchor)))
  return rows.flatMap(({ id, lat, lon }) => {
    const asGiven = nearest({ lat, lon })
    if (asGiven < FAR_KM || Math.abs(lon) > 90) return []
    const swapped = nearest({ lat: lon, lon: lat })
    if (swapped * TIMES_NEARER_WHEN_SWAPPED > asGiven) return []
    const problem =
      `${LOOK_SWAPPED}: "${id}" is ${formatNumber(asGiven, 0)} km from ${anchorName}, ` +
      `and would be ${formatNumber(swapped, 0)} km the other way round.`
    return [{ table, id, column: 'lat', problem, remedy: 'Swap the two values.' }]
  })
}

export function middleOf(positions: readonly Position[]): Position {
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]
  return { lat: median(positions.map(({ lat }) => lat)), lon: median(positions.map(({ lon }) => lon)) }
}
