import { describe, expect, it } from 'vitest'
import { solve } from '../../../../src-solver/run/solve.ts'
import type { SearchSetup } from '../../../../src-solver/variants/formulation.ts'
import { checkPairsPlan } from '../../../../src-solver/variants/pairs/checker.ts'
import type { PairsPlan, PairsProblem } from '../../../../src-solver/variants/pairs/problem.ts'
import { PairsSearch } from '../../../../src-solver/variants/pairs/search/search.ts'
import { ROUNDS } from '../../../support/exact.ts'
import { linePairs } from './line-pairs.ts'
import { bruteForcePairs, randomPairs } from './random-pairs.ts'

/** Every plan on the way must keep the rules, and be better than the one before. */
function search(problem: PairsProblem, setup: SearchSetup<PairsPlan>, steps: number, target = [-1, -1]) {
  const searching = new PairsSearch(problem, setup)
  let standing = [Infinity, Infinity]
  for (let step = 0; step < steps && `${standing}` !== `${target}`; step++) {
    if (!searching.step()) continue
    const { violations, unservedOrders, cost } = checkPairsPlan(problem, searching.best!)
    expect(violations, `seed ${setup.seed}`).toEqual([])
    expect(unservedOrders.length - standing[0] || cost - standing[1], `seed ${setup.seed}`).toBeLessThan(0)
    standing = [unservedOrders.length, cost]
  }
  return { plan: searching.best, standing }
}

describe('the search for plans with pairs', () => {
  it.each([true, false])('finds the best plan of nearly all small problems (triangle inequality: %s)', (triangle) => {
    let [feasible, solved] = [0, 0]
    for (let seed = 0; seed < 60 * ROUNDS; seed++) {
      const problem = randomPairs(seed, { triangle })
      const optimum = bruteForcePairs(problem)
      if (!optimum) continue
      const target = [optimum.unserved, optimum.cost]
      feasible++
      solved += Number(`${search(problem, { seed }, 6, target).standing}` === `${target}`)
    }
    expect(solved / feasible).toBeGreaterThan(triangle ? 0.95 : 0.85)
  })

  it('keeps the rules on larger days, which need not fit', () => {
    for (let seed = 0; seed < 12 * ROUNDS; seed++) {
      const problem = randomPairs(seed, { customers: 60, force: ['serveMost'], forbid: ['leastRoutes'] })
      expect(search(problem, { seed }, 5).plan, `seed ${seed}`).not.toBeNull()
    }
  })

  it('starts from a sound plan as it is, and mends any other', () => {
    for (let seed = 0; seed < 10 * ROUNDS; seed++) {
      const problem = randomPairs(seed, { customers: 20, force: ['serveMost'], forbid: ['leastRoutes', 'optional'] })
      const { plan, standing } = search(problem, { seed }, 3)
      const [unserved, cost] = search(problem, { seed: seed + 1, start: plan! }, 1).standing
      expect(unserved - standing[0] || cost - standing[1]).toBeLessThanOrEqual(0)
      const muddled = plan!.routes.map(({ vehicleType, stops }) => ({
        vehicleType,
        stops: [99, 0, ...stops].reverse(),
      }))
      const start = { routes: [...muddled, ...plan!.routes, { vehicleType: 9, stops: [1] }] }
      expect(search(problem, { seed, start }, 1).plan).not.toBeNull()
    }
  })
})

describe('a run with pairs', () => {
  it.each([
    ['no orders', linePairs([], { customers: [] }), 'optimal'],
    ['no vehicles', linePairs([[0, 1]], { vehicleTypes: [], serve: 'most' }), 'optimal'],
    [
      'a pair that cannot be on time',
      linePairs([[0, 1]], { customers: [{ earliest: 50 }, { latest: 55 }] }),
      'infeasible',
    ],
  ])('ends at once with %s', async (_, problem, status) => {
    expect((await solve(problem, { threads: 1 })).status).toBe(status)
  })
})
