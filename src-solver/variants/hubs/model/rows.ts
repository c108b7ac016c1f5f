// The rows that the master has from the start, beside those of the vans.
import { type Constraint, type Expression, sumOf } from '../../../engine/model/model.ts'
import { routesOf } from '../../../models/fleet.ts'
import { combine } from '../../../models/variables.ts'
import { leastBrought } from '../needs.ts'
import type { Echelons } from './echelons.ts'
import { subsetsOf } from './hub-sets.ts'

/** Up to this many hubs, every set is balanced from the start. */
const FEW_HUBS = 4

function atMost(expression: Expression, upper: number = Infinity): Constraint[] {
  return upper < Infinity ? [{ ...expression, lower: -Infinity, upper }] : []
}

export function hubRows(echelons: Echelons, mostUnserved: number): Constraint[] {
  const { problem, fleet, tours, largestTruck } = echelons
  const all = [...problem.hubs.keys()]
  const sets = subsetsOf(all, FEW_HUBS)
  const balanced = all.length <= FEW_HUBS ? sets : [...all.map((hub) => [hub]), all]
  const vansOf = (hub: number): Expression =>
    combine(...echelons.typesAt([hub]).map((type) => [routesOf(fleet, type), 1] as const))
  return [
    ...balanced.map((hubs) => echelons.balanceRow(hubs)),
    ...sets.flatMap((hubs) => {
      const lower = Math.ceil(leastBrought(problem, hubs, mostUnserved) / largestTruck)
      return lower > 0 ? { ...echelons.trucksTo(hubs), lower, upper: Infinity } : []
    }),
    ...problem.trucks.flatMap(({ count }, type) =>
      atMost(sumOf(tours.flatMap(({ vehicleType, variable }) => (vehicleType === type ? variable : []))), count),
    ),
    ...problem.hubs.flatMap(({ capacity = Infinity, mostVans }, hub) => [
      ...atMost(echelons.sentFrom([hub]), capacity / largestTruck),
      ...atMost(vansOf(hub), mostVans),
    ]),
    ...atMost(routesOf(fleet), problem.mostVans),
  ]
}
