import { NONE } from '../../../heuristic/amounts.ts'
import { capacityIn, demandIn, dimensionCount } from '../../../problem/loading.ts'
import type { Cost, Load } from '../../../problem/units.ts'
import { pairsObstacleFor } from '../obstacles.ts'
import { ordersOf, type PairsProblem } from '../problem.ts'

/** What the search removes and inserts as one. */
export interface Order {
  readonly index: number
  readonly kind: 'pair' | 'delivery' | 'pickup'
  readonly first: number
  /** The delivery of a pair, or else NONE. */
  readonly second: number
  /** By dimension. */
  readonly size: readonly Load[]
  /** The largest share that it takes of the roomiest vehicle. */
  readonly bulk: number
  /** Of leaving it out; infinite if it is compulsory. */
  readonly price: Cost
  /** By vehicle type. */
  readonly isBarred: readonly boolean[]
  readonly isImpossible: boolean
}

export function listOrders(problem: PairsProblem): Order[] {
  const { customers, vehicleTypes } = problem
  const bars = vehicleTypes.map(({ barred }) => new Set(barred))
  const roomiest = Array.from({ length: dimensionCount(problem) }, (_, dimension) =>
    Math.max(1, ...vehicleTypes.map((type) => capacityIn(type, dimension))),
  )
  return ordersOf(problem).map((stops, index) => {
    const [first, second = NONE] = stops
    const size = roomiest.map((_, dimension) => demandIn(customers[first], dimension))
    return {
      index,
      kind: second !== NONE ? 'pair' : customers[first].isPickup ? 'pickup' : 'delivery',
      first,
      second,
      size,
      bulk: Math.max(...size.map((amount, dimension) => amount / roomiest[dimension])),
      price: stops.reduce((sum, stop) => sum + (customers[stop].skipCost ?? Infinity), 0),
      isBarred: bars.map((barred) => stops.some((stop) => barred.has(stop))),
      isImpossible: pairsObstacleFor(problem, first) !== null,
    }
  })
}
