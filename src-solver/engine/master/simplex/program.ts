// A linear program as both solvers read it, with the basis to start from. They leave the final basis in its place.
import type { Entries } from '../coefficients.ts'

// The statuses of HiGHS.
export const AT_LOWER = 0
export const BASIC = 1
export const AT_UPPER = 2

export interface Limits {
  readonly lower: number
  readonly upper: number
}

/** A column, or the activity of a row. */
export interface Variable {
  cost: number
  lower: number
  upper: number
  entries: Entries
  status: number
  /** The square of the length of its edge from the last basis, or NaN. */
  edge: number
}

export interface Program {
  /** Replaced, never changed, when rows come or go. */
  readonly rows: readonly Variable[]
  readonly columns: readonly Variable[]
}

export interface LpResult {
  readonly objective: number
  readonly values: Float64Array
  readonly reducedCosts: Float64Array
  readonly duals: Float64Array
}

/** What a solver has done. */
export interface Effort {
  pivots: number
  work: number
}
