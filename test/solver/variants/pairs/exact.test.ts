import { describe, expect, it } from 'vitest'
import type { Settings } from '../../../../src-solver/engine/settings.ts'
import { solveModel } from '../../../../src-solver/engine/solve-model.ts'
import { addTallies } from '../../../../src-solver/engine/statistics.ts'
import { formulate, validate } from '../../../../src-solver/variants/pairs/formulation.ts'
import { pairsObstacleFor } from '../../../../src-solver/variants/pairs/obstacles.ts'
import type { PairsProblem } from '../../../../src-solver/variants/pairs/problem.ts'
import { highs, ROUNDS } from '../../../support/exact.ts'
import { bruteForcePairs, type PairsOptions, randomPairs } from './random-pairs.ts'

/** `slack` gives the engine an upper bound that far above the optimum, so that it can eliminate and enumerate. */
function expectExact(problem: PairsProblem, settings: Partial<Settings>, label: string, slack: number) {
  validate(problem)
  const optimum = bruteForcePairs(problem)
  const formulation = formulate(problem)
  const mostUnserved = optimum?.unserved ?? 0
  const { model, toPlan } = formulation.exactModel({ minimise: 'cost', mostUnserved })
  const steps = Math.max(1, Math.ceil((slack * (optimum?.cost ?? 0)) / model.costStep || 0))
  const result = solveModel(model, highs, {
    settings: { ...formulation.settings, ...settings },
    poll: () => (optimum ? optimum.cost + steps * model.costStep : Infinity),
    onBound: (bound) => expect(bound, `${label}: bound`).toBeLessThanOrEqual(optimum?.cost ?? Infinity),
  })
  expect({ isProven: result.isProven, cost: result.solution?.cost }, label).toEqual({
    isProven: true,
    cost: optimum?.cost,
  })
  if (!optimum || !result.solution) return result.tally
  const plan = toPlan(result.solution)
  expect(formulation.check(plan), label).toMatchObject({ violations: [], cost: optimum.cost })
  expect(formulation.check(plan).unserved, label).toHaveLength(mostUnserved)
  expect(formulation.quickBound?.(mostUnserved), label).toBeLessThanOrEqual(optimum.cost)
  for (const stop of plan.routes.flatMap(({ stops }) => stops))
    expect(pairsObstacleFor(problem, stop), label).toBeNull()
  if (mostUnserved > 0) {
    const fewest = formulation.exactModel({ minimise: 'unserved', mostUnserved: formulation.size })
    expect(solveModel(fewest.model, highs, { settings }).bound, `${label}: unserved`).toBe(mostUnserved)
  }
  return result.tally
}

function runSeeds(first: number, count: number, options: PairsOptions, settings: Partial<Settings> = {}) {
  const seeds = Array.from({ length: count * ROUNDS }, (_, offset) => first + offset)
  const slacks = [0, 0.04, Infinity]
  return addTallies(
    seeds.map((seed) => expectExact(randomPairs(seed, options), settings, `seed ${seed}`, slacks[seed % 3])),
  ).counts
}

describe('the model of pairs proves what brute force finds', () => {
  it('under random subsets of the rules, among ordinary orders', () => {
    expect(runSeeds(0, 100, {}).enumerations).toBeGreaterThan(0)
  })

  it('when branching has to do it all', () => {
    const settings = { elimination: false, rankOneRows: 0, robustCuts: false, primalHeuristics: [], ngSize: 1 }
    expect(runSeeds(10_000, 40, { force: ['serveMost'] }, settings).nodes).toBeGreaterThan(40)
  })

  it('with pairs alone, where a detour can be quicker than the direct leg', () => {
    const options = { customers: 8, paired: 100, triangle: false, force: ['windows', 'serveMost'] } as const
    expect(runSeeds(20_000, 25, options).nodes).toBeGreaterThanOrEqual(25)
  })

  it.each([{}, { elimination: false, rankOneRows: 0, primalHeuristics: [] }])(
    'with tokens left out at first, and %o',
    (settings) => {
      const counts = runSeeds(50_000, 40, { force: ['serveMost'] }, { ...settings, tokenPricingWork: 0 })
      expect(counts.tokenRelaxations).toBeGreaterThan(20)
      expect(counts.enforcedTokens ?? counts.enumerations).toBeGreaterThan(0)
    },
  )

  it('with breaks, several windows and paid time', () => {
    const force = ['costPerTime', 'longestDuration', 'break', 'severalWindows', 'serveMost'] as const
    expect(runSeeds(30_000, 25, { force }).nodes).toBeGreaterThanOrEqual(25)
  })

  it('with loads from the depot and for it, which the graphs relax', () => {
    const options = {
      rules: [],
      force: ['pickups', 'moreLoads'],
      forbid: ['windows'],
      customers: 6,
      paired: 30,
    } as const
    expect(runSeeds(40_000, 30, options).checkCuts).toBeGreaterThan(0)
  })
})
