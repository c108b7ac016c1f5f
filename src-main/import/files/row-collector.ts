import { InputError } from '../../api/faults.ts'
import { MOST_COLUMNS, MOST_MATRIX_PLACES, MOST_ROWS } from '../../api/limits.ts'
import { formatNumber } from '../../api/numbers.ts'
import { type SheetRow, withoutEmptyEnd } from '../sheet.ts'

/** Room for a header, titles and totals. */
export const SPARE_ROWS = 50
/** What any sheet may have, which is what the largest matrix needs. Tables have narrower limits. */
const MOST = { columns: MOST_MATRIX_PLACES + 1, rows: MOST_MATRIX_PLACES ** 2 + SPARE_ROWS, cells: 15_000_000 }

/** How much of a sheet to read: what a table may have, or all. */
export type Extent = 'table' | 'whole'

/** Leaves a parser, which has no other way to be stopped. */
class Enough extends Error {}

export class RowCollector {
  readonly rows: SheetRow[] = []
  readonly #file: string
  readonly #extent: Extent
  #cells = 0
  #isWide = false

  constructor(file: string, extent: Extent) {
    this.#file = file
    this.#extent = extent
  }

  /** Runs a parser that calls `add`. Returns whether it was cut short. */
  collect(parse: () => void): boolean {
    try {
      parse()
      return false
    } catch (error) {
      if (error instanceof Enough) return true
      throw error
    }
  }

  add(number: number, cells: string[], isNumber?: readonly boolean[]): void {
    if (withoutEmptyEnd(cells).length === 0) return
    this.rows.push(isNumber ? { number, cells, isNumber } : { number, cells })
    this.#cells += cells.length
    this.require('columns', cells.length, number)
    this.require('rows', this.rows.length, number)
    this.require('cells', this.#cells, number)
    this.#isWide ||= cells.length > MOST_COLUMNS
    const mostRows = (this.#isWide ? MOST_MATRIX_PLACES : MOST_ROWS) + SPARE_ROWS
    if (this.#extent === 'table' && this.rows.length > mostRows) throw new Enough()
  }

  require(what: keyof typeof MOST, count: number, row: number): void {
    if (count <= MOST[what]) return
    const problem = `The limit is ${formatNumber(MOST[what])} ${what}.`
    throw new InputError({ file: this.#file, row, problem, remedy: 'Save only what this day needs.' })
  }
}
