import type { PairsProblem } from '../../../../src-solver/variants/pairs/problem.ts'
import { type Changes, lineProblem } from '../../problem/line-problem.ts'

/** Stops along a line, of which those in `pairs` are joined as [pickup, delivery]. */
export function linePairs(pairs: [number, number][], changes: Changes): PairsProblem {
  const problem = lineProblem(changes)
  const customers = problem.customers.map((customer, stop) =>
    pairs.some(([pickup]) => pickup === stop) ? { ...customer, isPickup: true } : customer,
  )
  return { ...problem, customers, kind: 'pairs', pairs: pairs.map(([pickup, delivery]) => ({ pickup, delivery })) }
}
