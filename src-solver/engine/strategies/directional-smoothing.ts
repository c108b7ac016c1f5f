// Directional dual smoothing (Sadykov 2019, 2.2.2).
import type { Prices } from '../master/duals.ts'
import type { Entries } from '../master/coefficients.ts'
import type { Row } from '../master/rows.ts'
import type { UsedColumn } from '../model/column.ts'
import type { Workspace } from '../workspace.ts'

const inner = (first: Float64Array, second: Float64Array): number =>
  first.reduce((sum, value, row) => sum + value * second[row], 0)
const norm = (vector: Float64Array): number => Math.sqrt(inner(vector, vector))

/** Of the Lagrangian function at these duals: what each row lacks when every graph takes its best path. */
export function subgradient(
  { master, model }: Workspace,
  duals: Float64Array,
  { rewards }: Prices,
  bestPaths: readonly UsedColumn[],
): Float64Array {
  const activities = new Float64Array(duals.length)
  const add = ({ rows, values }: Entries, amount: number): void =>
    rows.forEach((row, entry) => (activities[row] += amount * values[entry]))
  for (const { column, value } of bestPaths) add(master.coefficients.ofColumn(column), value)
  for (const { variable, cost, lower, upper } of model.masterVariables)
    add(master.coefficients.ofVariable(variable), cost * model.costScale > rewards[variable] ? lower : upper)
  return activities.map((activity, row) => {
    const { lower, upper } = master.rows[row]
    const target = duals[row] === 0 ? Math.min(upper, Math.max(lower, activity)) : duals[row] > 0 ? lower : upper
    return target - activity
  })
}

/**
 * Turns a smoothed point about the centre towards the gradient, and the more so the better the two agree. Each dual
 * keeps a sign that its row allows, so the point still proves a bound.
 */
export function turnTowards(
  gradient: Float64Array,
  centre: Float64Array,
  point: Float64Array,
  rows: readonly Row[],
): Float64Array {
  const step = point.map((dual, row) => dual - centre[row])
  const [stepLength, gradientLength] = [norm(step), norm(gradient)]
  const cosine = inner(step, gradient) / (stepLength * gradientLength)
  if (!(cosine > 0)) return point
  const direction = step.map(
    (part, row) => (cosine * gradient[row]) / gradientLength + ((1 - cosine) * part) / stepLength,
  )
  const scale = stepLength / norm(direction)
  return centre.map((dual, row) => {
    const turned = dual + scale * direction[row]
    return Number.isFinite(turned > 0 ? rows[row].lower : rows[row].upper) ? turned : 0
  })
}
