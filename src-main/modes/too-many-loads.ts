import type { Fault } from '../api/faults.ts'
import { MOST_PLANNED_PLACES } from '../api/limits.ts'
import { formatNumber } from '../api/numbers.ts'
import type { Customer, Vehicle } from '../api/records.ts'
import { largestOf, sumOf } from '../solving/scale.ts'

/** Where vehicles share orders, kilograms against a capacity in tonnes would call for thousands of routes. */
export function tooManyLoads(orders: readonly Customer[], carriers: readonly Vehicle[]): Fault[] {
  const capacity = largestOf(carriers.map((vehicle) => vehicle.capacity ?? Infinity))
  const loads = Math.ceil(sumOf(orders.map(({ demand }) => demand)) / capacity)
  if (!(capacity > 0 && loads > MOST_PLANNED_PLACES)) return []
  const { id } = orders.reduce((largest, order) => (order.demand > largest.demand ? order : largest))
  const problem = `The orders fill ${formatNumber(loads)} vehicles that carry ${formatNumber(capacity)}; the limit is ${formatNumber(MOST_PLANNED_PLACES)}.`
  return [
    { table: 'customers', id, column: 'demand', problem, remedy: 'Give demands and capacities in the same unit.' },
  ]
}
