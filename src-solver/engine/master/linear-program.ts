import type { BasisInput, Highs, Model as HighsModel, SparseMatrix } from 'highs'
import type { Statistics } from '../statistics.ts'
import type { Entries } from './coefficients.ts'

export const BASIC = 1
const AT_LOWER = 0
const DUAL_SIMPLEX = 1
const PRIMAL_SIMPLEX = 4
/** A solve that takes more pivots than this per row and column has stalled. */
const STALL_PIVOTS = 200

export class LpFailure extends Error {}

export interface Limits {
  readonly lower: number
  readonly upper: number
}

export interface Basis {
  readonly colStatus: readonly number[]
  readonly rowStatus: readonly number[]
}

export interface LpColumn extends Limits {
  readonly cost: number
  readonly entries: Entries
}

export interface LpResult {
  readonly objective: number
  readonly values: Float64Array
  readonly reducedCosts: Float64Array
  readonly duals: Float64Array
}

export function packMatrix(format: 'csc' | 'csr', lines: readonly Entries[], across: number): SparseMatrix {
  const starts = new Int32Array(lines.length + 1)
  lines.forEach((line, index) => (starts[index + 1] = starts[index] + line.rows.length))
  const indices = new Int32Array(starts[lines.length])
  const values = new Float64Array(starts[lines.length])
  lines.forEach((line, index) => {
    indices.set(line.rows, starts[index])
    values.set(line.values, starts[index])
  })
  const [numRows, numCols] = format === 'csc' ? [across, lines.length] : [lines.length, across]
  return { format, numRows, numCols, starts, indices, values }
}

export function packLimits(items: readonly Limits[]): { lower: Float64Array; upper: Float64Array } {
  return {
    lower: Float64Array.from(items, ({ lower }) => lower),
    upper: Float64Array.from(items, ({ upper }) => upper),
  }
}

function without(statuses: readonly number[], indices: readonly number[]): number[] {
  const gone = new Set(indices)
  return statuses.filter((_, index) => !gone.has(index))
}

/** One persistent HiGHS model, warm-started by whichever simplex method the last change left feasible. */
export class LinearProgram {
  private readonly highs: Highs
  private readonly lp: HighsModel
  private readonly statistics: Statistics
  private isPrimalFeasible: boolean = false
  /** HiGHS gives its basis only straight after a solve, so this copy follows the edits. */
  private statuses: Basis = { colStatus: [], rowStatus: [] }

  constructor(highs: Highs, statistics: Statistics) {
    this.highs = highs
    this.statistics = statistics
    this.lp = highs.createModel()
    this.lp.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      simplex_scale_strategy: 0,
    })
  }

  reset(rows: readonly Limits[]): void {
    this.lp.clearModel()
    this.statuses = { colStatus: [], rowStatus: [] }
    this.addRows(
      rows,
      rows.map(() => ({ rows: [], values: [] })),
    )
  }

  addColumns(columns: readonly LpColumn[]): void {
    if (columns.length === 0) return
    const matrix = packMatrix(
      'csc',
      columns.map(({ entries }) => entries),
      this.rowCount,
    )
    this.lp.addCols({ cost: Float64Array.from(columns, ({ cost }) => cost), ...packLimits(columns), matrix })
    this.statuses = { ...this.statuses, colStatus: [...this.statuses.colStatus, ...columns.map(() => AT_LOWER)] }
  }

  /** Here the `rows` of each line's entries are column numbers. */
  addRows(rows: readonly Limits[], lines: readonly Entries[]): void {
    if (rows.length === 0) return
    this.lp.addRows({ ...packLimits(rows), matrix: packMatrix('csr', lines, this.columnCount) })
    this.statuses = { ...this.statuses, rowStatus: [...this.statuses.rowStatus, ...rows.map(() => BASIC)] }
    this.isPrimalFeasible = false
  }

  deleteColumns(indices: readonly number[]): void {
    if (indices.length > 0) this.lp.deleteCols({ kind: 'set', indices })
    this.statuses = { ...this.statuses, colStatus: without(this.statuses.colStatus, indices) }
  }

  deleteRows(indices: readonly number[]): void {
    if (indices.length > 0) this.lp.deleteRows({ kind: 'set', indices })
    this.statuses = { ...this.statuses, rowStatus: without(this.statuses.rowStatus, indices) }
  }

  limitColumn(index: number, lower: number, upper: number): void {
    this.lp.changeColBounds(index, lower, upper)
    this.isPrimalFeasible = false
  }

  setCost(index: number, cost: number): void {
    this.lp.changeColCost(index, cost)
  }

  get basis(): Basis {
    return this.statuses
  }

  set basis(basis: Basis) {
    this.lp.raw.setBasis(basis as BasisInput)
    this.statuses = basis
    this.isPrimalFeasible = false
  }

  solve(): LpResult {
    // HiGHS solves no program without columns. Its rows all hold, or they would have artificial ones.
    if (this.columnCount === 0) {
      const none = new Float64Array()
      return { objective: 0, values: none, reducedCosts: none, duals: new Float64Array(this.rowCount) }
    }
    const pivotLimit = STALL_PIVOTS * (this.rowCount + this.columnCount)
    const { optimal } = this.highs.constants.modelStatus
    if (this.run(this.isPrimalFeasible ? PRIMAL_SIMPLEX : DUAL_SIMPLEX, pivotLimit) !== optimal) {
      // The master is feasible and bounded by construction, so anything else is numerical trouble.
      const isMended = [DUAL_SIMPLEX, PRIMAL_SIMPLEX].some((strategy) => {
        this.lp.clearSolver()
        return this.run(strategy, pivotLimit) === optimal
      })
      if (!isMended) throw new LpFailure(`The LP solver ended with status ${this.lp.getModelStatus()}.`)
    }
    this.isPrimalFeasible = true
    const { colStatus, rowStatus } = this.lp.getBasis()
    this.statuses = { colStatus: [...colStatus], rowStatus: [...rowStatus] }
    const { colValue, colDual, rowDual } = this.lp.getSolution()
    return { objective: this.lp.getObjectiveValue(), values: colValue, reducedCosts: colDual, duals: rowDual }
  }

  /** The objective after at most so many dual pivots. It ranks alternatives and proves nothing. */
  estimate(pivots: number): number {
    this.run(DUAL_SIMPLEX, pivots)
    return this.lp.getObjectiveValue()
  }

  private get rowCount(): number {
    return this.statuses.rowStatus.length
  }

  private get columnCount(): number {
    return this.statuses.colStatus.length
  }

  private run(strategy: number, pivotLimit: number): number {
    this.lp.options.set({ simplex_strategy: strategy, simplex_iteration_limit: pivotLimit })
    this.statistics.time('lp', () => this.lp.raw.run())
    const pivots = Math.max(0, Number(this.lp.raw.getInfoValue('simplex_iteration_count').value ?? 0))
    this.statistics.count('lpSolves')
    this.statistics.count('pivots', pivots)
    this.statistics.work += (pivots + 20) * (150 * this.rowCount + 20 * this.columnCount)
    return this.lp.getModelStatus()
  }

  dispose(): void {
    this.lp.dispose()
  }
}
