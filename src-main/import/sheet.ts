import type { SheetChoices } from '../api/import-choices.ts'
import type { Finding } from '../api/import-preview.ts'
import { restore } from './literal-text.ts'

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  readonly number: number
  /** Trimmed, without empty ones at the end. */
  readonly cells: readonly string[]
  /** In a workbook, true for each cell that holds a number. Its point is then decimal for certain. */
  readonly isNumber?: readonly boolean[]
}

/** A text file or a workbook's sheet as rows of text. Empty rows are left out. */
export interface Sheet {
  /** For messages: "monday.csv", or "week.xlsx, sheet Monday". */
  readonly file: string
  /** The sheet's name if it has one, then the file's. They may tell what it holds. */
  readonly names: readonly string[]
  readonly rows: readonly SheetRow[]
  /** A hint at the locale: spreadsheets write semicolons where the decimal mark is a comma. Empty for a workbook. */
  readonly separator: string
  readonly isHidden?: boolean
  /** What came up while it was unpacked. A sheet with a blocking one has no rows. */
  readonly findings: readonly Finding[]
  /** `rows` stops where the sheet proved larger than any table, so that it is refused quickly. */
  readonly isCutShort?: boolean
  /** Of a sheet that was cut short, since a matrix may rightly be that large. */
  readonly readWhole?: () => Sheet
}

/** `="007"` is how exports make a spreadsheet keep leading zeros. */
export function cleanCell(cell: string): string {
  if (!/[\r\u00a0\u200b=']/.test(cell)) return cell.trim()
  const plain = cell.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ').replaceAll('\u200b', '')
  return restore(plain.trim().replace(/^="(.*)"$/, '$1'))
}

export function withoutEmptyEnd(cells: string[]): string[] {
  while (cells.at(-1) === '') cells.pop()
  return cells
}

export function withMendedCells(sheet: Sheet, { cells: mended }: SheetChoices): Sheet {
  if (!mended) return sheet
  const edits = Object.entries(mended).map(([key, text]) => ({ at: key.split(':').map(Number), text }))
  const editsByRow = Map.groupBy(edits, ({ at }) => at[0])
  const rows = sheet.rows.map((row) => {
    const own = editsByRow.get(row.number)
    if (!own) return row
    const [cells, isNumber] = [[...row.cells], [...(row.isNumber ?? [])]]
    for (const { at, text } of own) [cells[at[1]], isNumber[at[1]]] = [text.trim(), false]
    return { number: row.number, cells: withoutEmptyEnd(Array.from(cells, (cell) => cell ?? '')), isNumber }
  })
  return { ...sheet, rows }
}
