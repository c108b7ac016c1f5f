import { type Obstacle, obstacleFor } from '../../problem/obstacles.ts'
import { withLeastDrops } from './loads.ts'
import type { SplitProblem } from './problem.ts'

/**
 * A proof that no plan serves the customer, or null. An order that may be split is `too-heavy` only for all the vehicles
 * that may go there together, whose capacity is then what is `allowed`.
 */
export function splitObstacleFor(problem: SplitProblem, customer: number): Obstacle | null {
  const obstacle = obstacleFor(withLeastDrops(problem), customer)
  if (obstacle) return obstacle
  const room = problem.vehicleTypes.map(({ count, capacity, barred }) =>
    count === 0 || capacity === 0 || barred?.includes(customer) ? 0 : count * capacity,
  )
  const allowed = room.reduce((sum, load) => sum + load, 0)
  const needed = problem.customers[customer].demand
  if (needed <= allowed) return null
  return {
    kind: 'too-heavy',
    stop: customer,
    vehicleType: room.indexOf(Math.max(...room)),
    needed,
    allowed,
    dimension: 0,
  }
}
