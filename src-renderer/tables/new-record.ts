import { servesStreets } from '../../src-main/api/modes.ts'
import { TABLES, type DayTables, type TableName } from '../../src-main/api/records.ts'
import { checkRecord } from './check-record.ts'
import type { AnyRecord } from './columns/column.ts'

const HOUR = 3600
const NAMES: Record<TableName, string> = {
  customers: 'Customer',
  depots: 'Depot',
  vehicles: 'Van',
  lockers: 'Locker',
  stations: 'Station',
}

export function newRecord(
  day: DayTables,
  table: TableName,
  retiredIds: readonly string[],
  isStreet = table === 'customers' && servesStreets(day),
): AnyRecord {
  const name = isStreet ? 'Street' : table === 'stations' && servesStreets(day) ? 'Site' : NAMES[table]
  const taken = new Set([...retiredIds, ...TABLES.flatMap((other) => day[other].map(({ id }) => id))])
  let number = day[table].length + 1
  while (taken.has(`${name[0]}${number}`)) number++
  const id = `${name[0]}${number}`
  const work = { street: {}, orderType: day.customers.find(({ street }) => street)?.orderType ?? 'pickup' }
  if (table !== 'vehicles') return checkRecord(table, { id, name: `${name} ${number}`, ...(isStreet && work) })

  // Routes are numbered after their vehicle's name, and without a shift they would set off at midnight.
  const shift = { shiftStart: 6 * HOUR, shiftEnd: 18 * HOUR }
  return checkRecord(table, {
    id,
    name: day.vehicles.length === 0 ? name : `${name} ${id}`,
    depot: day.depots[0]?.id,
    ...shift,
  })
}
