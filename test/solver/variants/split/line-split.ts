import type { VehicleType } from '../../../../src-solver/problem/problem.ts'
import type { SplitCustomer, SplitProblem } from '../../../../src-solver/variants/split/problem.ts'
import { lineProblem } from '../../problem/line-problem.ts'

/** Customers 10 apart along a road from the depot. */
export function lineSplit(customers: Partial<SplitCustomer>[], vehicleTypes: Partial<VehicleType>[]): SplitProblem {
  return { ...lineProblem({ customers, vehicleTypes }), kind: 'split' }
}

/** The direct road to and from the second customer is 100 long, so every trip there would rather call at the first. */
export function withShortcut(problem: SplitProblem): SplitProblem {
  const { size } = problem.travel
  const distance = problem.travel.distance.slice()
  distance[2] = distance[2 * size] = 100
  return { ...problem, travel: { size, distance, duration: distance } }
}
