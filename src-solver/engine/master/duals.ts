import type { PreparedModel } from '../model/prepared-model.ts'
import {
  type ClassRow,
  type CliqueRow,
  expressionOf,
  type ExtendedRow,
  type RankOneRow,
  type Row,
  type TouchRow,
} from './rows.ts'

export interface Penalised<Cut> {
  readonly cut: Cut
  readonly penalty: number
}

/** A dual vector in the form that pricing needs. */
export interface Prices {
  /** What one unit of each variable earns. */
  readonly rewards: Float64Array
  /** By falling penalty. A touch row also earns its penalty at every visit. */
  readonly rankOneCuts: readonly Penalised<RankOneRow | TouchRow>[]
  readonly cliques: readonly Penalised<CliqueRow>[]
  /** Their penalties are negative. */
  readonly extendedCuts: readonly Penalised<ExtendedRow>[]
  /** What a path earns for being in a class. */
  readonly classes?: readonly { readonly row: ClassRow; readonly reward: number }[]
  /** The Lagrangian value of the duals, but for what paths of negative reduced cost take off it. */
  readonly value: number
}

/** Taken off for each dual, since artificial columns can make duals, and their rounding errors, far larger than costs. */
const ROUNDING = 1e-14
/** Doubles add multiples of this exactly up to 2²³, and any duals give a bound (Pessoa et al. 2020, 5.3). */
const SAFE_GRID = 2 ** -30

export function toPrices(model: PreparedModel, rows: readonly Row[], duals: Float64Array): Prices {
  const rewards = new Float64Array(model.variableCount)
  const rankOneCuts: Penalised<RankOneRow | TouchRow>[] = []
  const cliques: Penalised<CliqueRow>[] = []
  const extendedCuts: Penalised<ExtendedRow>[] = []
  const classes: { row: ClassRow; reward: number }[] = []
  let value = 0
  rows.forEach((row, index) => {
    const dual = model.safeBounds ? Math.trunc(duals[index] / SAFE_GRID) * SAFE_GRID : duals[index]
    if (dual === 0) return
    const limit = dual > 0 ? row.lower : row.upper
    value += dual * limit - ROUNDING * Math.abs(dual) * Math.max(1, Math.abs(limit))
    const expression = expressionOf(row)
    if (expression) {
      const { variables, coefficients } = expression
      for (let term = 0; term < variables.length; term++) rewards[variables[term]] += dual * coefficients[term]
    }
    if (row.kind === 'clique') cliques.push({ cut: row, penalty: -dual })
    else if (row.kind === 'extended') extendedCuts.push({ cut: row, penalty: -dual })
    else if (row.kind === 'class') classes.push({ row, reward: dual })
    else if (row.kind === 'rank-one') rankOneCuts.push({ cut: row, penalty: Math.abs(dual) })
    else if (row.kind === 'touch')
      for (const cut of [row, ...(row.furtherCounts ?? [])]) rankOneCuts.push({ cut, penalty: Math.abs(dual) })
  })
  for (const { variable, cost, lower, upper } of model.masterVariables) {
    const reducedCost = cost * model.costScale - rewards[variable]
    value += reducedCost * (reducedCost > 0 ? lower : upper)
  }
  rankOneCuts.sort((first, second) => second.penalty - first.penalty)
  return { rewards, rankOneCuts, cliques, extendedCuts, classes, value }
}
