import { expect, it } from 'vitest'
import { buildFleet } from '../../../src-solver/models/fleet.ts'
import { estimateLegs } from '../../../src-solver/variants/routing/model-size.ts'
import { resourcesFor } from '../../../src-solver/run/resources.ts'
import { formulate } from '../../../src-solver/variants/routing/formulation.ts'
import { randomProblem, RULES } from '../../support/random-problem.ts'
import { scatteredProblem } from '../../support/scattered-problem.ts'

it('never counts fewer legs than the engine gets, under any rules', () => {
  let [estimated, built] = [0, 0]
  for (let seed = 0; seed < 400; seed++) {
    const problem = randomProblem(seed, { rules: RULES })
    const legs = buildFleet(problem, true).graphs.reduce((sum, { tails }) => sum + tails.length, 0)
    expect(estimateLegs(problem), `seed ${seed}`).toBeGreaterThanOrEqual(legs)
    estimated += estimateLegs(problem)
    built += legs
  }
  expect(estimated).toBeLessThan(5 * built)
})

it('keeps the engine out where breaks and several windows make its model too large', () => {
  const plain = scatteredProblem(300, 1, { windows: true })
  const ruled = {
    ...plain,
    customers: plain.customers.map((it) => ({ ...it, gaps: [{ from: it.earliest + 500, to: it.earliest + 900 }] })),
    vehicleTypes: [{ ...plain.vehicleTypes[0], break: { earliest: 1000, latest: 4000, length: 100 } }],
  }
  expect(resourcesFor(formulate(plain), { memoryMegabytes: 200 })).toMatchObject({
    provers: 1,
    bounding: 'before-engine',
  })
  expect(resourcesFor(formulate(ruled), { memoryMegabytes: 200 })).toMatchObject({ provers: 0, bounding: 'alone' })
})

it('leaves the second thread to the heuristic on a large day with little time', () => {
  const options = { threads: 2, timeLimitSeconds: 60 }
  expect(resourcesFor(formulate(scatteredProblem(100, 1)), options)).toMatchObject({ provers: 2, searchSeconds: 0 })
  expect(resourcesFor(formulate(scatteredProblem(200, 1)), options).searchSeconds).toBeGreaterThanOrEqual(60)
  expect(resourcesFor(formulate(scatteredProblem(600, 1)), options)).toMatchObject({ provers: 0, fitsMemory: true })
})
