import type { Customer } from '../../../../src-solver/problem/problem.ts'
import type { Pair, PairsProblem } from '../../../../src-solver/variants/pairs/problem.ts'
import { type Answer, bruteForce } from '../../../support/brute-force.ts'
import type { SequenceRule } from '../../../support/brute-force/routes.ts'
import { Dice } from '../../../support/dice.ts'
import { randomProblem, type RuleOptions, RULES } from '../../../support/random-problem.ts'

const UNSUPPORTED = ['lockers', 'reloads', 'largeOrders', 'budgets', 'noPickupFirst'] as const

export interface PairsOptions extends RuleOptions {
  readonly customers?: number
  /** The chance in percent that two customers become a pair. */
  readonly paired?: number
}

/** An ordinary random problem in which some customers are joined, mostly so that the earlier one is the pickup. */
export function randomPairs(seed: number, options: PairsOptions = {}): PairsProblem {
  const dice = new Dice(seed + 1)
  const { paired = dice.pick([40, 70, 100]), forbid = [] } = options
  const problem = randomProblem(seed, { rules: RULES, ...options, forbid: [...UNSUPPORTED, ...forbid] })
  const customers: Customer[] = [...problem.customers]
  const pairs: Pair[] = []
  for (let stop = 1; stop < customers.length; stop += 2) {
    if (!dice.chance(paired)) continue
    const isInOrder = customers[stop - 1].earliest <= customers[stop].earliest !== dice.chance(10)
    const [pickup, delivery] = isInOrder ? [stop - 1, stop] : [stop, stop - 1]
    const { demand, moreDemand, skipCost } = customers[pickup]
    const price = skipCost === undefined ? undefined : (customers[delivery].skipCost ?? 0)
    customers[pickup] = { ...customers[pickup], isPickup: true }
    customers[delivery] = { ...customers[delivery], isPickup: false, demand, moreDemand, skipCost: price }
    pairs.push({ pickup, delivery })
  }
  const vehicleTypes = problem.vehicleTypes.map((type) => ({
    ...type,
    barred: type.barred?.filter((stop) => stop < customers.length),
  }))
  return { ...problem, stations: undefined, customers, vehicleTypes, kind: 'pairs', pairs }
}

/** Tries every sequence of stops. `unserved` counts orders. */
export function bruteForcePairs(problem: PairsProblem): Answer | null {
  const { customers, pairs } = problem
  const pickupOf = new Map(pairs.map(({ pickup, delivery }) => [delivery, pickup]))
  const deliveryOf = new Map(pairs.map(({ pickup, delivery }) => [pickup, delivery]))
  const sequence: SequenceRule = (stops, type, isWhole) => {
    const last = stops[stops.length - 1]
    if (isWhole) return stops.every((stop) => !deliveryOf.has(stop) || stops.includes(deliveryOf.get(stop)!))
    if (pickupOf.has(last) && !stops.includes(pickupOf.get(last)!)) return false
    const isOnBoard = (stop: number, position: number, leg: number) => {
      if (!customers[stop].isPickup) return !pickupOf.has(stop) && leg <= position
      const dropped = stops.indexOf(deliveryOf.get(stop) ?? -1)
      return position < leg && (dropped < 0 || leg <= dropped)
    }
    return [type.capacity, ...(type.moreCapacity ?? [])].every((capacity, dimension) => {
      const size = (stop: number) => [customers[stop].demand, ...(customers[stop].moreDemand ?? [])][dimension] ?? 0
      const load = (leg: number) =>
        stops.reduce((sum, stop, at) => sum + (isOnBoard(stop, at, leg) ? size(stop) : 0), 0)
      return [0, ...stops.keys()].every((position, index) => load(index === 0 ? 0 : position + 1) <= capacity)
    })
  }
  const weightless = customers.map((customer, stop) => ({
    ...customer,
    demand: 0,
    moreDemand: undefined,
    isPickup: false,
    skipCost: pickupOf.has(stop) ? (customer.skipCost ?? 0) : customer.skipCost,
  }))
  return bruteForce({ ...problem, customers: weightless }, sequence)
}
