import { describe, expect, it } from 'vitest'
import { Random } from '../../../../src-solver/heuristic/random.ts'
import { Meter } from '../../../../src-solver/heuristic/slices.ts'
import { checkStreetPlan } from '../../../../src-solver/variants/streets/checker.ts'
import { formulate } from '../../../../src-solver/variants/streets/formulation.ts'
import type { StreetProblem } from '../../../../src-solver/variants/streets/problem.ts'
import { StreetMoves } from '../../../../src-solver/variants/streets/search/moves.ts'
import { list } from '../../../support/dice.ts'
import { ROUNDS } from '../../../support/exact.ts'
import { bruteForceStreets } from './brute-force.ts'
import { networkStreets, ruledStreets } from './random-streets.ts'

const toolsFor = (seed: number) => ({ random: new Random(seed), meter: new Meter() })

function searched(problem: StreetProblem, steps: number) {
  const search = formulate(problem).search!({ seed: 1 })
  for (let step = 0; step < steps; step++) search.step()
  return search.best && checkStreetPlan(problem, search.best)
}

describe('the heuristic for streets', () => {
  it('makes only drafts that the checker passes, at the same cost', () => {
    for (let seed = 0; seed < 60 * ROUNDS; seed++) {
      const problem: StreetProblem = { ...ruledStreets(seed, 10, seed % 2 ? ['reloads'] : []), serve: 'most' }
      const [moves, tools] = [new StreetMoves(problem, 0), toolsFor(seed)]
      for (let move = 0, draft = moves.construct(tools); move < 8; move++, draft = moves.change(draft, tools)) {
        const plan = moves.toPlan(draft)
        expect(checkStreetPlan(problem, plan), `seed ${seed}`).toMatchObject({
          violations: [],
          cost: draft.cost,
          unserved: draft.unserved.toSorted((first, second) => first - second),
        })
        expect(moves.fromPlan(plan)?.cost, `seed ${seed}`).toBe(draft.cost)
      }
    }
  })

  it('nearly always finds the optimum of a small problem', () => {
    const problems = list(20 * ROUNDS, (seed) => (seed % 3 ? ruledStreets(seed, 3) : networkStreets(seed, 6)))
    const misses = problems.filter((problem) => {
      const [optimum, found] = [bruteForceStreets(problem), searched(problem, 3)]
      return optimum?.cost !== found?.cost || optimum?.unserved !== found?.unserved.length
    })
    expect(misses.length).toBeLessThanOrEqual(problems.length / 20)
  })

  it('keeps a feasible start, and what it can of a broken one', () => {
    const problem: StreetProblem = { ...networkStreets(4, 20), serve: 'most' }
    const moves = new StreetMoves(problem, 0)
    const plan = moves.toPlan(moves.construct(toolsFor(1)))
    expect(moves.toPlan(moves.construct(toolsFor(2), plan))).toEqual(plan)

    const nonsense = [
      { vehicleType: 0, stops: [...plan.routes[0].stops, 99, -1, 0.5] },
      { vehicleType: 7, stops: [1] },
      { vehicleType: 0, stops: list(20, Number) },
    ]
    const mended = moves.toPlan(moves.construct(toolsFor(2), { ...plan, routes: [plan.routes[0], ...nonsense] }))
    expect(checkStreetPlan(problem, mended).violations).toEqual([])
    expect(mended.routes[0].stops).toEqual(expect.arrayContaining([...plan.routes[0].stops]))
  })

  it('has a plan for 1,000 streets after one step, also when they do not fit', () => {
    const problem = networkStreets(2, 1000)
    const withFleet = (count: number): StreetProblem => ({
      ...problem,
      customers: problem.customers.map((street) => ({ ...street, skipCost: undefined })),
      stations: [],
      endsEmpty: false,
      vehicleTypes: [{ ...problem.vehicleTypes[0], count, capacity: 200, longestDuration: Infinity }],
      serve: 'most',
    })
    expect(searched(withFleet(Infinity), 1)).toMatchObject({ violations: [], unserved: [] })
    expect(searched(withFleet(5), 1)?.routes).toHaveLength(5)
  })
})
