import { servesStreets } from '../../../src-main/api/modes.ts'
import { recordSchemas, TABLES, type DayTables, type TableName } from '../../../src-main/api/records.ts'
import { extraColumns, type Column } from './column.ts'
import { customerColumns } from './customer-columns.ts'
import { depotColumns, lockerColumns, stationColumns } from './place-columns.ts'
import type { RuleName } from './rules.ts'
import { vehicleColumns } from './vehicle-columns.ts'

const KNOWN: Record<TableName, (day: DayTables) => Column[]> = {
  customers: customerColumns,
  depots: depotColumns,
  vehicles: vehicleColumns,
  lockers: lockerColumns,
  stations: () => stationColumns,
}

/** Those of every rule included. */
export function tableColumns(day: DayTables, table: TableName): Column[] {
  return [...KNOWN[table](day), ...extraColumns(day[table])]
}

/** The rules for which some cell is filled in, or which a locker or a station calls for. */
export function rulesInUse(day: DayTables): Set<RuleName> {
  const filledIn = TABLES.flatMap((table) => {
    const blank = recordSchemas[table].parse({ id: 'blank' })
    return KNOWN[table](day).flatMap(({ rule, show }) => {
      const unused = show(blank)
      return rule && day[table].some((row) => show(row) !== unused) ? [rule] : []
    })
  })
  const rules = new Set(filledIn)
  if (day.lockers.length > 0) rules.add('lockers')
  if (day.stations.length > 0 && !servesStreets(day)) rules.add('range')
  return rules
}
