/** Rules that tie routes together through their vehicle types, for problems built on the ordinary one. */
import type { Plan } from '../problem/plan.ts'
import type { Problem } from '../problem/problem.ts'
import type { Cost } from '../problem/units.ts'
import { excess, NONE } from './amounts.ts'

/** On the routes of these vehicle types together. */
export interface SharedLimit {
  readonly types: readonly number[]
  readonly most: number
}

/** Loads are deliveries in the first dimension, so it is not for problems with pickups or lockers. */
export interface Sharing {
  /** By vehicle type. */
  readonly costPerLoad: readonly Cost[]
  readonly loadLimits: readonly SharedLimit[]
  /** No type's own `count` may be above a limit that it is in. */
  readonly routeLimits: readonly SharedLimit[]
}

/** Running sums under some limits. */
class Totals {
  /** Over all limits. */
  excess = 0
  /** By type, the limits that it is in. */
  private readonly limitsOf: number[][]
  private readonly room: Float64Array

  constructor(limits: readonly SharedLimit[], typeCount: number) {
    this.room = Float64Array.from(limits, ({ most }) => most)
    this.limitsOf = Array.from({ length: typeCount }, () => [])
    limits.forEach(({ types }, limit) => types.forEach((type) => this.limitsOf[type].push(limit)))
  }

  add(type: number, amount: number): void {
    this.excess += this.excessFrom(type, amount)
    for (const limit of this.limitsOf[type]) this.room[limit] -= amount
  }

  /** The change in `excess` from adding an amount. */
  excessFrom(type: number, amount: number): number {
    let change = 0
    for (const limit of this.limitsOf[type]) change += excess(amount, this.room[limit]) - excess(0, this.room[limit])
    return change
  }

  /** Alike, where another type gives the amount up. */
  excessFromMove(from: number, to: number, amount: number): number {
    const before = this.excess
    this.add(from, -amount)
    const change = this.excess - before + this.excessFrom(to, amount)
    this.add(from, amount)
    return change
  }
}

/** The working plan's standing under a {@link Sharing}. Route limits are never exceeded; load limits are, at a price. */
export class SharedLedger {
  readonly costPerLoad: readonly Cost[]
  readonly loads: Totals
  private readonly routes: Totals
  // By tour, as last booked.
  private readonly typeOf: Int32Array
  private readonly loadOf: Float64Array

  constructor({ costPerLoad, loadLimits, routeLimits }: Sharing, tourCount: number) {
    this.costPerLoad = costPerLoad
    this.loads = new Totals(loadLimits, costPerLoad.length)
    this.routes = new Totals(routeLimits, costPerLoad.length)
    this.typeOf = new Int32Array(tourCount).fill(NONE)
    this.loadOf = new Float64Array(tourCount)
  }

  get isKept(): boolean {
    return this.loads.excess + this.routes.excess === 0
  }

  /** Returns the change in cost. An idle tour has the type NONE. */
  book(tour: number, type: number, load: number): Cost {
    const change = this.add(this.typeOf[tour], -this.loadOf[tour], -1) + this.add(type, load, 1)
    this.typeOf[tour] = type
    this.loadOf[tour] = load
    return change
  }

  /** Whether a further route of the type is allowed, once one of the type `released` has gone. */
  hasRoomFor(type: number, released: number): boolean {
    return (released === NONE ? this.routes.excessFrom(type, 1) : this.routes.excessFromMove(released, type, 1)) <= 0
  }

  priceOfAdding(type: number, load: number, overloadPrice: number): number {
    return this.costPerLoad[type] * load + overloadPrice * this.loads.excessFrom(type, load)
  }

  priceOfMoving(from: number, to: number, load: number, overloadPrice: number): number {
    const cost = (this.costPerLoad[to] - this.costPerLoad[from]) * load
    return cost + overloadPrice * this.loads.excessFromMove(from, to, load)
  }

  private add(type: number, load: number, routes: number): Cost {
    if (type === NONE) return 0
    this.loads.add(type, load)
    this.routes.add(type, routes)
    return this.costPerLoad[type] * load
  }
}

/** What the sharing adds to the cost of a plan that is otherwise feasible; Infinity if it breaks a limit. */
export function sharedCost({ customers }: Problem, sharing: Sharing, { routes }: Plan): Cost {
  const ledger = new SharedLedger(sharing, routes.length)
  const loadOf = (stops: readonly number[]): number => stops.reduce((sum, stop) => sum + customers[stop].demand, 0)
  const cost = routes.reduce(
    (sum, { vehicleType, stops }, tour) => sum + ledger.book(tour, vehicleType, loadOf(stops)),
    0,
  )
  return ledger.isKept ? cost : Infinity
}
