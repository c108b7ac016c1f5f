import type { SplitProblem } from '../../../../src-solver/variants/split/problem.ts'
import { Dice } from '../../../support/dice.ts'
import { randomProblem, type Rule } from '../../../support/random-problem.ts'

const HONOURED: Rule[] = [
  ...(['severalWindows', 'break', 'longestDuration', 'costPerTime', 'optional'] as const),
  ...(['longestDistance', 'mostStops', 'barred', 'endDepot', 'openRoutes', 'ownTravel'] as const),
]

/**
 * Loads are small, round, round but for a unit or two, or fine-grained, and add up to a few vehicles. Half of the
 * problems break the triangle inequality.
 */
export function randomSplit(seed: number, size: number = 3 + (seed % 3), loads: number = 3): SplitProblem {
  const base = randomProblem(seed, { rules: HONOURED, forbid: ['leastRoutes'], customers: size })
  const dice = new Dice(seed + 77)
  const [unit, jitter] = dice.pick([
    [1, 0],
    [1, 0],
    [10, 0],
    [10, 2],
    [1000, 0],
    [1000, 999],
    [1000, 999],
  ])
  const usual = dice.whole(2, 8)
  const load = (units: number) => units * unit + (dice.chance(50) ? dice.whole(0, jitter) : 0)
  const isMixed = dice.chance(60)
  const capacity = load(usual)
  const vehicleTypes = base.vehicleTypes.map((type, index) => ({
    ...type,
    capacity:
      index === 0 || !isMixed
        ? capacity
        : dice.chance(5)
          ? Infinity
          : load(dice.whole(Math.ceil(0.7 * usual), 2 * usual)),
    count: type.count === 0 || dice.chance(40) ? type.count : dice.pick([Infinity, loads, loads + 1]),
  }))
  const customers = base.customers.map((customer, index) => {
    const most = Math.ceil((usual * loads * (index === 0 ? 2.5 : 1.3)) / size)
    const demand = dice.chance(4) ? 0 : load(dice.whole(1, most))
    return { ...customer, demand, ...(demand <= 1.2 * capacity && dice.chance(20) && { unsplittable: true }) }
  })
  return { ...base, kind: 'split', customers, vehicleTypes }
}
