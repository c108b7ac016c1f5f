// Streets and shipments become customers: a street one with a second end, and a shipment two that are a pair.
import type { Customer, Street } from '../../api/records.ts'
import type { CellReader } from '../cell-reader.ts'
import type { DayDraft } from '../day-draft.ts'
import { propertyOf } from '../vocabulary/kinds.ts'
import { checkColumns } from './column-checks.ts'
import { checkPositions, type PlacedRow } from './position-checks.ts'
import { readRows } from './read-table.ts'
import { readPosition } from './row-position.ts'

const STREET_COLUMNS = ['from', 'to', 'length_km', 'one_way']

export function readStreets(cells: CellReader, draft: DayDraft): void {
  const [start, end] = [cells.atEnd('from_'), cells.atEnd('to_')]
  const ends: PlacedRow[] = []
  readRows('customers', start, draft, (row, properties, before) => {
    const position = readPosition(end, row)
    if (position) ends.push({ row, ...position })
    const given = STREET_COLUMNS.filter((field) => cells.has(field)).map((field) => [
      propertyOf(field),
      cells.value(row, field),
    ])
    const earlier = before as Customer | undefined
    const street: Partial<Street> = {
      ...earlier?.street,
      ...Object.fromEntries(given),
      ...(position && { toLat: position.lat, toLon: position.lon }),
    }
    return { street, orderType: properties.orderType ?? earlier?.orderType ?? 'pickup' }
  })
  checkPositions('customers', end, ends, draft)
  checkColumns(cells)
}

export function readShipments(cells: CellReader, draft: DayDraft): void {
  for (const [orderType, suffix] of [
    ['pickup', '-P'],
    ['delivery', '-D'],
  ]) {
    readRows('customers', cells.atEnd(`${orderType}_`, suffix), draft, (row) => ({
      orderType,
      pairId: cells.text(row, 'id'),
      // The penalties of a pair's ends add up.
      ...(orderType === 'delivery' && { skipPenalty: null }),
    }))
    // The other end would only repeat what is wrong with the shared columns.
    if (!cells.findings.isClean) break
  }
  checkColumns(cells)
}
