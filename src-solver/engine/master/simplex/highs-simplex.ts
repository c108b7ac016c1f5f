// HiGHS solves the programs that are too large for a dense inverse, and those on which that fails.
import type { BasisInput, Highs, Model as HighsModel, SparseMatrix } from 'highs'
import type { Entries } from '../coefficients.ts'
import type { Effort, Limits, LpResult, Program } from './program.ts'

const DUAL_SIMPLEX = 1
const PRIMAL_SIMPLEX = 4
/** A solve that takes more pivots than this per row and column has stalled. */
const STALL_PIVOTS = 200

export class LpFailure extends Error {}

export function packColumns(columns: readonly Entries[], numRows: number): SparseMatrix {
  const starts = new Int32Array(columns.length + 1)
  columns.forEach((column, index) => (starts[index + 1] = starts[index] + column.rows.length))
  const indices = new Int32Array(starts[columns.length])
  const values = new Float64Array(starts[columns.length])
  columns.forEach((column, index) => {
    indices.set(column.rows, starts[index])
    values.set(column.values, starts[index])
  })
  return { format: 'csc', numRows, numCols: columns.length, starts, indices, values }
}

export function packLimits(items: readonly Limits[]): { lower: Float64Array; upper: Float64Array } {
  return {
    lower: Float64Array.from(items, ({ lower }) => lower),
    upper: Float64Array.from(items, ({ upper }) => upper),
  }
}

export function solveByHighs(highs: Highs, program: Program, isPrimalFeasible: boolean, effort: Effort): LpResult {
  const { rows, columns } = program
  const { optimal } = highs.constants.modelStatus
  return withProgram(highs, program, (lp) => {
    const isSolvedBy = (strategy: number): boolean =>
      run(lp, program, strategy, STALL_PIVOTS * (rows.length + columns.length), effort) === optimal
    const isMendedBy = (strategy: number): boolean => {
      lp.clearSolver()
      return isSolvedBy(strategy)
    }
    // The master is feasible and bounded by construction, so anything else is numerical trouble.
    if (
      !isSolvedBy(isPrimalFeasible ? PRIMAL_SIMPLEX : DUAL_SIMPLEX) &&
      ![DUAL_SIMPLEX, PRIMAL_SIMPLEX].some(isMendedBy)
    )
      throw new LpFailure(`The LP solver ended with status ${lp.getModelStatus()}.`)
    const { colStatus, rowStatus } = lp.getBasis()
    columns.forEach((column, index) => (column.status = colStatus[index]))
    rows.forEach((row, index) => (row.status = rowStatus[index]))
    const { colValue, colDual, rowDual } = lp.getSolution()
    return { objective: lp.getObjectiveValue(), values: colValue, reducedCosts: colDual, duals: rowDual }
  })
}

export function estimateByHighs(highs: Highs, program: Program, pivots: number, effort: Effort): number {
  return withProgram(highs, program, (lp) => {
    run(lp, program, DUAL_SIMPLEX, pivots, effort)
    return lp.getObjectiveValue()
  })
}

function withProgram<Result>(highs: Highs, { rows, columns }: Program, use: (lp: HighsModel) => Result): Result {
  const [columnLimits, rowLimits] = [packLimits(columns), packLimits(rows)]
  const data = {
    numCols: columns.length,
    numRows: rows.length,
    colCost: Float64Array.from(columns, ({ cost }) => cost),
    colLower: columnLimits.lower,
    colUpper: columnLimits.upper,
    rowLower: rowLimits.lower,
    rowUpper: rowLimits.upper,
    matrix: packColumns(
      columns.map(({ entries }) => entries),
      rows.length,
    ),
  }
  return highs.withModel(data, (lp) => {
    lp.options.set({ output_flag: false, presolve: 'off', solver: 'simplex', simplex_scale_strategy: 0 })
    const basis = { colStatus: columns.map(({ status }) => status), rowStatus: rows.map(({ status }) => status) }
    lp.raw.setBasis(basis as BasisInput)
    return use(lp)
  })
}

function run(lp: HighsModel, { rows, columns }: Program, strategy: number, pivotLimit: number, effort: Effort): number {
  lp.options.set({ simplex_strategy: strategy, simplex_iteration_limit: pivotLimit })
  lp.raw.run()
  const pivots = Math.max(0, Number(lp.raw.getInfoValue('simplex_iteration_count').value ?? 0))
  effort.pivots += pivots
  effort.work += (pivots + 20) * (150 * rows.length + 20 * columns.length)
  return lp.getModelStatus()
}
