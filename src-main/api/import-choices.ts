// What a user can say about a sheet that is being imported. Whatever is left out is worked out from the sheet.
import { z } from 'zod'
import { FILE_KINDS, LONGEST_TEXT } from './records.ts'

/** Their rows have two ends, and go into the table of customers. */
export const TWO_ENDED_KINDS = ['streets', 'shipments'] as const
export type TwoEndedKind = (typeof TWO_ENDED_KINDS)[number]

export const SHEET_KINDS = [...FILE_KINDS, 'settings', 'zones', 'locks', ...TWO_ENDED_KINDS] as const
export type SheetKind = (typeof SHEET_KINDS)[number]

export const isTwoEnded = (kind: string | undefined): kind is TwoEndedKind =>
  TWO_ENDED_KINDS.some((other) => other === kind)

/** The part of a day that a sheet of this kind fills. */
export function partFilledBy<Kind extends string>(kind: Kind): Kind | 'customers' {
  return isTwoEnded(kind) ? 'customers' : kind
}

const wholeNumber = z.string().regex(/^\d{1,9}$/)
const word = z.string().max(50)

/** By the column's index, from 0. */
export const columnChoicesSchema = z.record(
  wholeNumber,
  z.object({
    /** A canonical header, or empty to keep the column as text. */
    field: word.optional(),
    /** Empty to go by the header and the cells. */
    unit: word.optional(),
    /** For figures such as 1,250, which read either way. */
    decimalMark: z.enum(['.', ',']).optional(),
  }),
)

export const sheetChoicesSchema = z.object({
  kind: z.enum([...SHEET_KINDS, 'nothing']).optional(),
  /** Of a text file that does not state its own. */
  encoding: word.optional(),
  /** 0 when the columns have no names. */
  headerRow: z.int().min(0).optional(),
  columns: columnChoicesSchema.optional(),
  /** Mended cells, by {@link cellKey}. */
  cells: z.record(z.string().regex(/^\d{1,9}:\d{1,4}$/), z.string().max(LONGEST_TEXT)).optional(),
  /** By row number: true reads a row that looks like a total, and false leaves a row out. */
  rows: z.record(wholeNumber, z.boolean()).optional(),
  /** Sets aside the columns that were remembered for this header. */
  forget: z.boolean().optional(),
  /** The coordinates are right, though they look swapped. */
  keepCoordinates: z.boolean().optional(),
  /** A pair that a matrix gives in one direction holds for the other too. */
  bothWays: z.boolean().optional(),
  /** Lets a file's settings turn on a routing server. */
  useServer: z.boolean().optional(),
  /** Turns a matrix's distances into times, or its times into distances. */
  speedKmh: z.number().min(1).max(200).optional(),
})

export type SheetChoices = z.output<typeof sheetChoicesSchema>
export type ColumnChoices = z.output<typeof columnChoicesSchema>

export const cellKey = (row: number, columnIndex: number): string => `${row}:${columnIndex}`

/** Later choices go before earlier ones. */
export function mergeChoices(all: readonly SheetChoices[]): SheetChoices {
  const merged: SheetChoices = {}
  for (const { columns, cells, rows, ...plain } of all) {
    Object.assign(merged, plain)
    if (cells) Object.assign((merged.cells ??= {}), cells)
    if (rows) Object.assign((merged.rows ??= {}), rows)
    for (const [index, choice] of Object.entries(columns ?? {})) {
      merged.columns ??= {}
      merged.columns[index] = { ...merged.columns[index], ...choice }
    }
  }
  return merged
}
