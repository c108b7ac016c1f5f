import { expect, it } from 'vitest'
import { formulate } from '../../../../src-solver/variants/split/formulation.ts'
import type { SplitPlan, SplitProblem } from '../../../../src-solver/variants/split/problem.ts'
import { withoutTinyDrops } from '../../../../src-solver/variants/split/quantities.ts'
import { list } from '../../../support/dice.ts'
import { ROUNDS } from '../../../support/exact.ts'
import { bruteForceSplit } from './brute-force.ts'
import { lineSplit } from './line-split.ts'
import { randomSplit } from './random-split.ts'

/** Checks every plan on the way, and returns the verdict on the last. */
function search(problem: SplitProblem, steps: number, label: string, start?: SplitPlan) {
  const formulation = formulate(problem)
  const running = formulation.search!({ seed: 1, start })
  for (let step = 0; step < steps; step++)
    if (running.step()) expect(formulation.check(running.best!).violations, label).toEqual([])
  return running.best && formulation.check(running.best)
}

it('finds the best plan of most small problems, and the quick bounds stay below it', () => {
  let [feasible, matched] = [0, 0]
  for (let seed = 0; seed < 50 * ROUNDS; seed++) {
    const problem = randomSplit(seed)
    const optimum = bruteForceSplit(problem)
    const found = search(problem, 3, `seed ${seed}`)
    if (!optimum) continue
    const formulation = formulate(problem)
    expect(formulation.quickBound!(optimum.unserved), `seed ${seed}`).toBeLessThanOrEqual(optimum.cost)
    expect(formulation.leastUnserved, `seed ${seed}`).toBeLessThanOrEqual(optimum.unserved)
    feasible++
    if (found?.cost === optimum.cost && found.unserved.length === optimum.unserved) matched++
  }
  // It seldom finds the plans that call somewhere only for the shortcut.
  expect(matched).toBeGreaterThan(0.8 * feasible)
})

it('keeps every rule on larger days, from a start that breaks them', () => {
  for (let seed = 0; seed < 10 * ROUNDS; seed++) {
    const problem = { ...randomSplit(seed, 30, 25), serve: 'most' as const }
    const routes = list(8, (route) => ({
      vehicleType: route % 4,
      stops: [route, route + 1, route, 99],
      quantities: [problem.customers[route].demand, 1, 0.5],
    }))
    expect(search(problem, 4, `seed ${seed}`, { routes }), `seed ${seed}`).not.toBeNull()
  }
})

it('plans 1,000 orders in its first step', () => {
  const orders = list(1000, (index) => ({ demand: 1 + ((index * 7919) % 25_000) }))
  expect(search(lineSplit(orders, [{ capacity: 10_000, count: Infinity }]), 1, 'large')?.unserved).toEqual([])
})

it('tops up a tiny drop from a larger one', () => {
  const problem = lineSplit([{ demand: 1001 }], [{ capacity: 1000, count: 2 }])
  const { routes } = withoutTinyDrops(
    problem,
    [1000, 1].map((load) => ({ vehicleType: 0, stops: [0], quantities: [load] })),
  )
  expect(routes.flatMap(({ quantities }) => quantities)).toEqual([876, 125])
})
