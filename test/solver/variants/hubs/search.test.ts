import { describe, expect, it } from 'vitest'
import { resourcesFor } from '../../../../src-solver/run/resources.ts'
import { checkHubPlan } from '../../../../src-solver/variants/hubs/checker.ts'
import { formulate } from '../../../../src-solver/variants/hubs/formulation.ts'
import type { HubPlan, HubProblem } from '../../../../src-solver/variants/hubs/problem.ts'
import { HubSearch } from '../../../../src-solver/variants/hubs/search/hub-search.ts'
import { ROUNDS } from '../../../support/exact.ts'
import { bruteForceHubs } from './brute-force.ts'
import { LINE_PLAN, lineDay } from './line-day.ts'
import { randomHubs } from './random-hubs.ts'
import { scatteredHubs } from './scattered-hubs.ts'

function searched(problem: HubProblem, steps: number, start?: HubPlan): HubSearch {
  const search = new HubSearch(problem, { seed: 1, start })
  for (let step = 0; step < steps; step++) search.step()
  return search
}

function rate(problem: HubProblem, { best }: HubSearch) {
  if (!best) return null
  const { violations, unserved, cost } = checkHubPlan(problem, best)
  expect(violations).toEqual([])
  return { unserved: unserved.length, cost }
}

describe('the search with hubs', () => {
  it('reaches the optimum of brute force on nearly all days, and a plan on all that have one', () => {
    const missed: string[] = []
    const count = 12 * ROUNDS
    for (let seed = 0; seed < count; seed++) {
      const problem = randomHubs(seed)
      const optimum = JSON.stringify(bruteForceHubs(problem))
      const search = new HubSearch(problem, { seed })
      let found = 'null'
      for (let step = 0; step < 150 && (found !== optimum || step < 3); step++)
        if (search.step()) found = JSON.stringify(rate(problem, search))
      expect(found === 'null', `seed ${seed}`).toBe(optimum === 'null')
      if (found !== optimum) missed.push(`seed ${seed}: ${found} for ${optimum}`)
    }
    expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(0.1 * count)
  })

  it.each(['hubs', 'trucks', 'vehicleTypes', 'customers'])('plans a day without %s', (list) => {
    const day = lineDay({ [list]: [], serve: 'most' })
    expect(rate(day, searched(day, 10))).toEqual(bruteForceHubs(day))
  })

  it('keeps a feasible start, and mends one that no longer fits', () => {
    expect(new HubSearch(lineDay(), { seed: 1, start: LINE_PLAN }).best).toBe(LINE_PLAN)
    const day = lineDay({ mostVans: 2, hubs: lineDay().hubs.map((hub) => ({ ...hub, capacity: 4 * (3 - hub.depot) })) })
    const start = { ...LINE_PLAN, routes: [...LINE_PLAN.routes, { vehicleType: 7, stops: [9] }] }
    expect(rate(day, searched(day, 30, start))).toEqual(bruteForceHubs(day))
  })

  it('leaves the largest orders out when the trucks cannot bring all', () => {
    const day = scatteredHubs(40, 3, 0.8)
    let room = day.trucks[0].count * day.trucks[0].capacity
    const smallestFirst = day.customers.map(({ demand }) => demand).sort((first, second) => first - second)
    const least = smallestFirst.filter((demand) => (room -= demand) < 0).length
    expect(rate(day, searched(day, 60))?.unserved).toBeLessThanOrEqual(least + 1)
  })

  it('gives a plan and a bound, but no model, where the tours are too many to list', () => {
    const day = scatteredHubs(60, 20, 1.1)
    const search = searched(day, 20)
    const { cost = 0, unserved = 1 } = rate(day, search) ?? {}
    const formulation = formulate(day)
    const bounds = formulation.otherBounds?.({ plan: search.best, cost, unserved }, 2 ** 24)
    bounds?.step()
    expect(unserved).toBe(0)
    expect(bounds?.bound).toBeGreaterThan(0.2 * cost)
    expect(bounds?.bound).toBeLessThan(cost)
    expect(resourcesFor(formulation, {})).toMatchObject({ provers: 0, bounding: 'alone' })
  })
})
