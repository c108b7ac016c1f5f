import type { Highs } from 'highs'
import type { Statistics } from '../statistics.ts'
import type { Entries } from './coefficients.ts'
import { estimateDensely, solveDensely, suitsDenseSimplex } from './simplex/dense-simplex.ts'
import { estimateByHighs, solveByHighs } from './simplex/highs-simplex.ts'
import { AT_LOWER, BASIC, type Effort, type Limits, type LpResult, type Variable } from './simplex/program.ts'

export { LpFailure } from './simplex/highs-simplex.ts'
export { BASIC } from './simplex/program.ts'

export interface Basis {
  readonly colStatus: readonly number[]
  readonly rowStatus: readonly number[]
}

export interface LpColumn extends Limits {
  readonly cost: number
  /** The program takes them over. */
  readonly entries: Entries
}

function activityOf({ lower, upper }: Limits, row: number, status: number): Variable {
  return { cost: 0, lower, upper, entries: { rows: [row], values: [-1] }, status, edge: NaN }
}

/** A program that is edited in place, and solved again from its last basis. */
export class LinearProgram {
  rows: readonly Variable[] = []
  columns: Variable[] = []
  private readonly highs: Highs
  private readonly statistics: Statistics
  private isPrimalFeasible: boolean = false

  constructor(highs: Highs, statistics: Statistics) {
    this.highs = highs
    this.statistics = statistics
  }

  reset(rows: readonly Limits[]): void {
    this.rows = rows.map((limits, row) => activityOf(limits, row, BASIC))
    this.columns = []
    this.isPrimalFeasible = false
  }

  addColumns(columns: readonly LpColumn[]): void {
    for (const { cost, lower, upper, entries } of columns)
      this.columns.push({ cost, lower, upper, entries, status: AT_LOWER, edge: NaN })
  }

  /** Here the `rows` of each line's entries are column numbers. */
  addRows(rows: readonly Limits[], lines: readonly Entries[]): void {
    const first = this.rows.length
    lines.forEach((line, index) =>
      line.rows.forEach((column, entry) => {
        this.columns[column].entries.rows.push(first + index)
        this.columns[column].entries.values.push(line.values[entry])
      }),
    )
    this.rows = [...this.rows, ...rows.map((limits, index) => activityOf(limits, first + index, BASIC))]
    this.isPrimalFeasible = false
  }

  deleteColumns(indices: ReadonlySet<number>): void {
    this.columns = this.columns.filter((_, index) => !indices.has(index))
  }

  deleteRows(indices: ReadonlySet<number>): void {
    let count = 0
    const numbers = this.rows.map((_, row) => (indices.has(row) ? -1 : count++))
    this.rows = this.rows.flatMap((row, index) =>
      indices.has(index) ? [] : activityOf(row, numbers[index], row.status),
    )
    for (const { entries } of this.columns) {
      const { rows, values } = entries
      let kept = 0
      for (let entry = 0; entry < rows.length; entry++) {
        if (numbers[rows[entry]] < 0) continue
        values[kept] = values[entry]
        rows[kept++] = numbers[rows[entry]]
      }
      if (kept < rows.length) rows.length = values.length = kept
    }
  }

  limitColumn(index: number, lower: number, upper: number): void {
    Object.assign(this.columns[index], { lower, upper })
    this.isPrimalFeasible = false
  }

  setCost(index: number, cost: number): void {
    this.columns[index].cost = cost
  }

  get basis(): Basis {
    return { colStatus: this.columns.map(({ status }) => status), rowStatus: this.rows.map(({ status }) => status) }
  }

  set basis({ colStatus, rowStatus }: Basis) {
    this.columns.forEach((column, index) => (column.status = colStatus[index]))
    this.rows.forEach((row, index) => (row.status = rowStatus[index]))
    this.isPrimalFeasible = false
  }

  solve(): LpResult {
    // The rows of a program without columns all hold, or they would have artificial ones.
    if (this.columns.length === 0) {
      const none = new Float64Array()
      return { objective: 0, values: none, reducedCosts: none, duals: new Float64Array(this.rows.length) }
    }
    const result = this.booking((effort) => {
      const dense = suitsDenseSimplex(this) ? solveDensely(this, effort) : null
      if (!dense) this.statistics.count('sparseLpSolves')
      return dense ?? solveByHighs(this.highs, this, this.isPrimalFeasible, effort)
    })
    this.isPrimalFeasible = true
    return result
  }

  /** The objective after at most so many dual pivots. It ranks alternatives, proves nothing and leaves the basis. */
  estimate(pivots: number): number {
    return this.booking((effort) =>
      suitsDenseSimplex(this)
        ? estimateDensely(this, pivots, effort)
        : estimateByHighs(this.highs, this, pivots, effort),
    )
  }

  private booking<Result>(solve: (effort: Effort) => Result): Result {
    const { statistics } = this
    const effort = { pivots: 0, work: 0 }
    try {
      return statistics.time('lp', () => solve(effort))
    } finally {
      statistics.count('lpSolves')
      statistics.count('pivots', effort.pivots)
      statistics.work += effort.work
    }
  }
}
