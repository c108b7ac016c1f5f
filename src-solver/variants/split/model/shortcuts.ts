import type { Travel } from '../../../problem/problem.ts'
import { travelOf } from '../../../problem/stops.ts'
import { isSplittable, type SplitProblem } from '../problem.ts'

/**
 * Whether a route could be shorter or quicker for calling at an order that may be split. If not, a visit that leaves
 * nothing can be dropped, which is all that the classical properties of split deliveries need of the triangle inequality.
 */
export function hasShortcuts(problem: SplitProblem): boolean {
  const { depots, customers, vehicleTypes } = problem
  const places = Int32Array.from(new Set([...depots, ...customers].map(({ location }) => location)))
  const cutsThrough = (matrix: Int32Array, { size }: Travel, via: number, pause: number): boolean =>
    places.some((from) => {
      const toVia = matrix[from * size + via] + pause
      for (const to of places) if (toVia + matrix[via * size + to] < matrix[from * size + to]) return true
      return false
    })
  return [...new Set(vehicleTypes.map((type) => travelOf(problem, type)))].some((travel) =>
    customers
      .filter(isSplittable)
      .some(
        ({ location, service }) =>
          cutsThrough(travel.distance, travel, location, 0) ||
          (travel.duration !== travel.distance && cutsThrough(travel.duration, travel, location, service)),
      ),
  )
}
