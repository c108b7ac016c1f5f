// The bound of bounds/quick-bound.ts, for an order whose load and whose visits may be on vehicles of several types.
import { Relief } from '../../bounds/relief.ts'
import { roundSafely } from '../../bounds/totals.ts'
import type { VehicleType } from '../../problem/problem.ts'
import { endDepotOf } from '../../problem/stops.ts'
import { withLeastDrops } from './loads.ts'
import type { SplitProblem } from './problem.ts'

const RADIAL_SHARES = [0, 0.5, 0.8, 1]

/** No plan that leaves out at most so many compulsory orders costs less. */
export function splitQuickBound(problem: SplitProblem, mostUnserved: number): number {
  const { customers } = problem
  const types = problem.vehicleTypes.filter(({ count }) => count > 0)
  if (types.length === 0) return 0
  const barred = new Map(types.map((type) => [type, new Set(type.barred)]))
  const measures = [
    { measure: 'distance' as const, rate: (type: VehicleType) => type.costPerDistance },
    { measure: 'duration' as const, rate: (type: VehicleType) => type.costPerTime ?? 0 },
  ]
    .filter(({ rate }) => types.some((type) => rate(type) > 0))
    .map(({ measure, rate }) => ({ rate, relief: new Relief(withLeastDrops(problem), measure) }))
  const totals = RADIAL_SHARES.map((share) => {
    const rests = measures.map((measure) => ({ ...measure, ...measure.relief.cheapestRests(share) }))
    const dues = customers.map(({ demand, service, skipCost = Infinity }, customer) => {
      let [perLoad, perVisit, largest] = [Infinity, Infinity, 0]
      for (const type of types.filter((other) => !barred.get(other)?.has(customer))) {
        const ways = endDepotOf(type) === null ? 1 : 2
        let [trip, visit] = [type.fixedCost, (type.costPerTime ?? 0) * service]
        for (const { rate, relief, first, second } of rests) {
          trip += share * ways * rate(type) * relief.heights[customer]
          visit += (rate(type) * (first[customer] + (ways - 1) * second[customer])) / 2
        }
        perLoad = Math.min(perLoad, trip / Math.max(1, type.capacity))
        perVisit = Math.min(perVisit, visit)
        largest = Math.max(largest, type.capacity, 1)
      }
      return largest === 0
        ? skipCost
        : Math.min(skipCost, demand * perLoad + Math.max(1, Math.ceil(demand / largest)) * perVisit)
    })
    const isOptional = (customer: number): boolean => customers[customer].skipCost !== undefined
    const compulsory = Float64Array.from(dues.filter((_, customer) => !isOptional(customer))).sort()
    const served = compulsory.subarray(0, Math.max(0, compulsory.length - mostUnserved))
    return [...dues.filter((_, customer) => isOptional(customer)), ...served].reduce((sum, due) => sum + due, 0)
  })
  return roundSafely(Math.max(...totals), 0)
}
