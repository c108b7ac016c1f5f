// Pickup and delivery pairs, alone or among ordinary orders.
import type { Plan } from '../../problem/plan.ts'
import type { Problem } from '../../problem/problem.ts'

/**
 * One order, collected at one stop and delivered later by the same route. Both are indices into `customers`. The pickup
 * has `isPickup` and the delivery has not, and both state the order's size. Either both have a `skipCost`, and leaving
 * the order out costs their sum, or neither has.
 */
export interface Pair {
  readonly pickup: number
  readonly delivery: number
}

/**
 * A customer in no pair is an ordinary order: a delivery loaded at the depot, or a pickup carried to the route's end.
 * Deliveries need not come before pickups. Instead, all that is on board must fit the vehicle at every point.
 * Where as many as possible are served, a pair counts as one order.
 */
export interface PairsProblem extends Problem {
  readonly kind: 'pairs'
  readonly pairs: readonly Pair[]
}

/** Stops are indices into `customers`. */
export type PairsPlan = Plan

export const NO_PARTNER = -1

/** By customer, the other end of its pair. */
export function partnersOf({ customers, pairs }: PairsProblem): Int32Array {
  const partners = new Int32Array(customers.length).fill(NO_PARTNER)
  for (const { pickup, delivery } of pairs) {
    partners[pickup] = delivery
    partners[delivery] = pickup
  }
  return partners
}

/** The stops of each order, in driving order: one, or the two of a pair. Orders are sorted by their first stop. */
export function ordersOf(problem: PairsProblem): number[][] {
  const partners = partnersOf(problem)
  return problem.customers.flatMap(({ isPickup }, stop) => {
    if (partners[stop] === NO_PARTNER) return [[stop]]
    return isPickup ? [[stop, partners[stop]]] : []
  })
}

export type UnsupportedRule = 'lockers' | 'reloading' | 'refuelling' | 'uncertain demand' | 'no pickup first'

/** The rules of a day that cannot be honoured together with pairs. */
export function unsupportedRules(problem: Problem): UnsupportedRule[] {
  const { customers, lockers = [], stations = [], uncertainty, noPickupFirst = false } = problem
  const inUse: [UnsupportedRule, boolean][] = [
    ['lockers', lockers.length > 0 || customers.some(({ lockerOnly }) => lockerOnly)],
    ['reloading', stations.some(({ reloads }) => reloads)],
    ['refuelling', stations.some(({ reloads, refuels }) => refuels || !reloads)],
    ['uncertain demand', uncertainty !== undefined],
    ['no pickup first', noPickupFirst],
  ]
  return inUse.filter(([, isUsed]) => isUsed).map(([rule]) => rule)
}
