import { describe, expect, it } from 'vitest'
import { checkHubPlan } from '../../../../src-solver/variants/hubs/checker.ts'
import type { HubProblem } from '../../../../src-solver/variants/hubs/problem.ts'
import { HubSearch } from '../../../../src-solver/variants/hubs/search/hub-search.ts'
import { ROUNDS } from '../../../support/exact.ts'
import { bruteForceHubs } from './brute-force.ts'
import { randomHubs } from './random-hubs.ts'

function rate(problem: HubProblem, { best }: HubSearch) {
  if (!best) return null
  const { violations, unserved, cost } = checkHubPlan(problem, best)
  expect(violations).toEqual([])
  return { unserved: unserved.length, cost }
}

describe('the search with hubs', () => {
  it('reaches the optimum of brute force on nearly all days, and a plan on all that have one', () => {
    const missed: string[] = []
    const count = 30 * ROUNDS
    for (let seed = 0; seed < count; seed++) {
      const problem = randomHubs(seed)
      const optimum = JSON.stringify(bruteForceHubs(problem))
      const search = new HubSearch(problem, { seed })
      let found = 'null'
      for (let step = 0; step < 300 && (found !== optimum || step < 3); step++)
        if (search.step()) found = JSON.stringify(rate(problem, search))
      expect(found === 'null', `seed ${seed}`).toBe(optimum === 'null')
      if (found !== optimum) missed.push(`seed ${seed}: ${found} for ${optimum}`)
    }
    expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(0.05 * count)
  })
})
