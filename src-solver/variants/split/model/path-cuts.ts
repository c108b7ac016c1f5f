// Strong k-path cuts: the routes that visit a group of customers can carry its orders (Balster et al. 2023, 4.1).
import { sumOf, type TouchCut } from '../../../engine/model/model.ts'
import { spreadOf } from '../../../models/goal.ts'
import { combine } from '../../../models/variables.ts'
import type { Load } from '../../../problem/units.ts'
import { omissions, setsOf, type SplitFleet } from './fleet.ts'

/** Loads that add up to a demand count for at least `least` between them. */
export interface Rounding {
  readonly least: number
  readonly countOf: (load: Load) => number
}

/** Mixed-integer rounding by a divisor. For one kind of vehicle and its capacity, it is the number of routes needed. */
export function rounding(demand: Load, divisor: Load): Rounding {
  const least = Math.ceil(demand / divisor)
  const remainder = demand - divisor * (least - 1)
  const countOf = (load: Load): number =>
    Math.min(least, Math.floor(load / divisor) + Math.min(1, (load % divisor) / remainder))
  return { least, countOf }
}

/** Each capacity, and their greatest common divisor, by which rounding loses nothing. */
export function divisorsOf({ capacities }: SplitFleet): Load[] {
  return [...new Set([...capacities, spreadOf(capacities).step])].filter((divisor) => divisor > 0)
}

export function demandOf({ split }: SplitFleet, group: readonly number[]): Load {
  return group.reduce((sum, customer) => sum + split.customers[customer].demand, 0)
}

/** Scaled so that the largest vehicle counts 1. An order that stays out counts as a vehicle of its size. */
export function pathCut(
  fleet: SplitFleet,
  group: readonly number[],
  divisor: Load,
): Required<Omit<TouchCut, 'furtherCounts'>> {
  const { least, countOf } = rounding(demandOf(fleet, group), divisor)
  const scale = Math.max(1, ...fleet.capacities.map(countOf))
  return {
    touches: setsOf(fleet, group),
    weights: fleet.capacities.map((capacity) => countOf(capacity) / scale),
    expression: omissions(fleet, group, (customer) => countOf(fleet.split.customers[customer].demand) / scale),
    leastPaths: least / scale,
  }
}

/**
 * Every visit leaves a unit, so the routes that visit the group need a unit of room for each visit to the `others`. With
 * the fewest vehicles that hold the group's orders, those visits are at most the room to spare; with more, the cut lets
 * them be. The routes that visit both the group and c are those of the group and of c, less those of either.
 */
export function tokenCut(fleet: SplitFleet, group: readonly number[], others: readonly number[]): TouchCut {
  const { split, capacities, variables } = fleet
  const divisor = spreadOf(capacities).step
  const demand = demandOf(fleet, group)
  const fewest = Math.ceil(demand / divisor)
  const spare = fewest * divisor - demand
  const relief = Math.min(divisor, (fewest + 1) * others.length)
  const visits = sumOf(
    others.flatMap((other) => variables.visits(other).variables),
    0.5,
  )
  const left = omissions(fleet, group, (customer) => Math.ceil(split.customers[customer].demand / divisor))
  return {
    touches: setsOf(fleet, group, true),
    weights: capacities.map((capacity) => Math.max(0, (relief * capacity) / divisor - others.length)),
    furtherCounts: others.map((other) => ({ touches: setsOf(fleet, [...group, other], true) })),
    expression: combine([visits, -1], [left, relief]),
    leastPaths: relief * fewest - spare,
  }
}
