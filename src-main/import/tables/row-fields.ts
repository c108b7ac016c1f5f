// One row's cells as a record's properties. A property is there if the sheet has a column for it, even an empty one.
import { DAY, formatExactClock } from '../../api/clock.ts'
import { type RecordOf, recordSchemas, type TableName, type TimeWindow } from '../../api/records.ts'
import type { CellReader } from '../cell-reader.ts'
import { quoted } from '../cells/cell-error.ts'
import { answer, ask } from '../findings.ts'
import type { SheetRow } from '../sheet.ts'
import { propertyOf } from '../vocabulary/kinds.ts'
import { ADDRESS_PARTS, readAddress, updatedAddress } from './row-address.ts'

export type Properties = Record<string, unknown>

const READ_ELSEWHERE = new Set(['id', 'address', 'lat', 'lon', 'windows'])
/** A dash in these must not give the day a mode. */
const REFERENCES_OR_BLANK = new Set(['pair_id', 'supplied_from'])
const HOURS = [
  ['open', 'close'],
  ['shift_start', 'shift_end'],
  ['break_start', 'break_end'],
]
const WINDOW_PARTS = ['windows', 'window_start', 'window_end', 'window_start_2', 'window_end_2']

/** Reads all but the id, the position and the unknown columns. `findBefore` gives the record that a row updates. */
export function propertiesReader(
  cells: CellReader,
  table: TableName,
  findBefore: (row: SheetRow, properties: Properties) => RecordOf<TableName> | undefined,
): (row: SheetRow) => Properties {
  const plain = [...cells.mapping.fields.keys()]
    .map((field) => ({ field, property: propertyOf(field) }))
    .filter(({ field, property }) => property in recordSchemas[table].shape && !READ_ELSEWHERE.has(field))
  const hours = HOURS.filter((pair) => pair.every((field) => cells.has(field)))
  const [hasAddress, hasWindows] = [ADDRESS_PARTS, WINDOW_PARTS].map((parts) => parts.some((part) => cells.has(part)))
  const hasWholeWindows = cells.has('windows') || (cells.has('window_start') && cells.has('window_end'))

  return (row) => {
    const properties: Properties = {}
    for (const { field, property } of plain)
      properties[property] = REFERENCES_OR_BLANK.has(field) && cells.isEmpty(row, field) ? '' : cells.value(row, field)
    for (const pair of hours) {
      const [start, end] = pair.map((field) => (properties[propertyOf(field)] as number | undefined) ?? null)
      properties[propertyOf(pair[1])] = ordered(cells, row, pair[1], { start, end }).end
    }
    if (hasAddress) properties.address = readAddress(cells, row)
    const before = findBefore(row, properties)
    // Without ids the address is what identifies the row, so it is the same.
    if (hasAddress && cells.has('id') && before && 'address' in before && before.address)
      properties.address = updatedAddress(cells, row, before)
    const earlier = before && 'windows' in before && !hasWholeWindows ? before.windows : []
    if (hasWindows) properties.windows = readWindows(cells, row, earlier)
    return properties
  }
}

/** `earlier` gives the sides that the sheet has no column for. */
function readWindows(cells: CellReader, row: SheetRow, earlier: readonly TimeWindow[]): TimeWindow[] {
  const side = (field: string, kept: number | null = null, nextDayField?: string): number | null => {
    if (!cells.has(field)) return kept
    const time = cells.clock(row, field)
    const isNextDay = nextDayField !== undefined && cells.value(row, nextDayField) === true
    return time === undefined ? null : time + (isNextDay && time < DAY ? DAY : 0)
  }
  const first = {
    start: side('window_start', earlier.at(0)?.start, 'start_next_day'),
    end: side('window_end', earlier.at(0)?.end, 'end_next_day'),
  }
  const second = { start: side('window_start_2', earlier.at(1)?.start), end: side('window_end_2', earlier.at(1)?.end) }
  const paired = [ordered(cells, row, 'window_end', first), ordered(cells, row, 'window_end_2', second)]
  const written = (cells.value(row, 'windows') ?? []) as TimeWindow[]
  const listed = written.map((window) => ordered(cells, row, 'windows', window))
  const adds = ({ start, end }: TimeWindow): boolean =>
    (start !== null || end !== null) && !listed.some((other) => other.start === start && other.end === end)
  return [...paired.filter(adds), ...earlier.slice(2), ...listed].sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
}

function ordered(cells: CellReader, row: SheetRow, field: string, { start, end }: TimeWindow): TimeWindow {
  if (start === null || end === null || start <= end) return { start, end }
  if (!cells.has(field)) {
    const startField = field.replace('end', 'start')
    const problem = `${quoted(cells.text(row, startField))} is after the end of this row's window, ${formatExactClock(end)}.`
    cells.refuse(row, startField, problem, 'Correct it, or give the end too.')
    return { start, end: null }
  }
  if (end === 0 && start <= DAY) return { start, end: DAY }
  const nextDay = answer('On the next day', cells.writing(row, { [field]: formatExactClock(end + DAY) }))
  cells.refuse(
    row,
    field,
    `${quoted(cells.text(row, field))} ends before it starts.`,
    'Correct it, or write a time on the next day like 01:30 (+1).',
    field === 'windows' || end + DAY < start ? undefined : ask('When do these times end?', nextDay),
  )
  return { start, end: null }
}
