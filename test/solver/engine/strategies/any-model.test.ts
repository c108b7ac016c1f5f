import { expect, it } from 'vitest'
import { type Settings, WITHOUT_CUTS } from '../../../../src-solver/engine/settings.ts'
import { ROUNDS } from '../../../support/exact.ts'
import { solveInThread } from '../../library/in-thread.ts'
import { build, randomSpec } from '../../library/random-model.ts'
import { optimumOf } from '../../library/walks.ts'

const BARE: Partial<Settings> = { ...WITHOUT_CUTS, ngSize: 1, primalHeuristics: [] }
const STRATEGIES: Partial<Settings>[] = [
  { pathRelaxation: 'elementary' },
  { pathRelaxation: 'elementary', augmentation: 'all-repeated', prefixTree: true },
  { cycleLength: 2, preferredBranching: 'follower' },
  { dualPenalty: 'curvature', directionalSmoothing: true, primalHeuristics: ['diving-restarts', 'local-branching'] },
  { pathRelaxation: 'decremental-ng', preferredBranching: 'component-bound' },
]

function expectOptimum(seed: number, settings: Partial<Settings>): void {
  const spec = randomSpec(seed)
  const optimum = optimumOf(spec)
  const { isProven, solution } = solveInThread(build(spec).model, {
    settings,
    poll: () => (seed % 3 === 0 ? optimum + 10 : Infinity),
    onBound: (bound) => expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-9),
  })
  expect([isProven, solution?.cost ?? Infinity], `seed ${seed}`).toEqual([true, optimum + 0])
}

it('strategies match brute force on parallel arcs, free cycles, negative costs and vertices without a set', () => {
  for (let seed = 0; seed < 60 * ROUNDS; seed++)
    expectOptimum(seed, { ...(seed % 2 ? BARE : {}), ...STRATEGIES[seed % STRATEGIES.length] })
})

it('component bounds prove a model infeasible although its paths may circle without end', () => {
  expectOptimum(615, { ...BARE, preferredBranching: 'component-bound' })
})
