import { capacityIn, demandIn, dimensionCount } from '../../../problem/loading.ts'
import type { VehicleType } from '../../../problem/problem.ts'
import type { Load } from '../../../problem/units.ts'
import { NO_PARTNER, type PairsProblem, partnersOf } from '../problem.ts'

/** What each stop does to the load. */
export class Freight {
  readonly problem: PairsProblem
  readonly partners: Int32Array
  readonly dimensions: readonly number[]
  /** By dimension and stop: what is taken on board, or less than 0 for what is dropped. */
  readonly changes: readonly (readonly Load[])[]

  constructor(problem: PairsProblem) {
    this.problem = problem
    this.partners = partnersOf(problem)
    this.dimensions = [...Array(dimensionCount(problem)).keys()]
    this.changes = this.dimensions.map((dimension) =>
      problem.customers.map((customer) => (customer.isPickup ? 1 : -1) * demandIn(customer, dimension)),
    )
  }

  isPaired(stop: number): boolean {
    return this.partners[stop] >= 0
  }

  /** The pickup that must come before this stop, or {@link NO_PARTNER}. */
  pickupOf(stop: number): number {
    return this.isPaired(stop) && !this.problem.customers[stop].isPickup ? this.partners[stop] : NO_PARTNER
  }

  /** The delivery that must come after this stop, or {@link NO_PARTNER}. */
  deliveryOf(stop: number): number {
    return this.isPaired(stop) && this.problem.customers[stop].isPickup ? this.partners[stop] : NO_PARTNER
  }

  /** The sizes of all orders of each kind. */
  totals(dimension: number): { fromDepot: Load; toDepot: Load; paired: Load } {
    const totals = { fromDepot: 0, toDepot: 0, paired: 0 }
    this.changes[dimension].forEach((change, stop) => {
      if (change > 0) totals[this.isPaired(stop) ? 'paired' : 'toDepot'] += change
      else if (!this.isPaired(stop)) totals.fromDepot -= change
    })
    return totals
  }

  /** False if every route that makes these stops in this order overloads the type. */
  fits(stops: readonly number[], type: VehicleType): boolean {
    return this.changes.every((changes, dimension) => {
      let load = 0
      for (const stop of stops) if (changes[stop] < 0 && !stops.includes(this.partners[stop])) load -= changes[stop]
      const capacity = capacityIn(type, dimension)
      return load <= capacity && stops.every((stop) => (load += changes[stop]) <= capacity)
    })
  }
}
