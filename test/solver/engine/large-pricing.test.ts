// What the kernel does only on graphs too large for brute force: thinned shelves, excuses, sentinels and narrowing.
import { describe, expect, it, vi } from 'vitest'
import { toPrices } from '../../../src-solver/engine/master/duals.ts'
import { type Graph, NO_SET } from '../../../src-solver/engine/model/model.ts'
import { prepareModel } from '../../../src-solver/engine/model/prepared-model.ts'
import { Pricing } from '../../../src-solver/engine/pricing/pricing.ts'
import { DEFAULT_SETTINGS } from '../../../src-solver/engine/settings.ts'
import { Statistics } from '../../../src-solver/engine/statistics.ts'
import { GraphViews } from '../../../src-solver/engine/pricing/graph-views.ts'
import { EXACT } from '../../../src-solver/engine/pricing/stages.ts'
import type { Problem, VehicleType } from '../../../src-solver/problem/problem.ts'
import { ROUNDS } from '../../support/exact.ts'
import { randomPricing } from '../../support/random-pricing.ts'
import { scatteredProblem } from '../../support/scattered-problem.ts'

const seeds = (count: number) => [...Array(count * ROUNDS).keys()]

function withVehicle(problem: Problem, changes: Partial<VehicleType>): Problem {
  return { ...problem, vehicleTypes: [{ ...problem.vehicleTypes[0], ...changes }] }
}

/** Prices the whole graph, and then what elimination leaves of it just above the best path. */
function expectLeastCost({ pricer, prices, plain, typical }: ReturnType<typeof randomPricing>, seed: number): void {
  const least = Math.min(0, plain.leastCost())
  const expectBest = (): void => {
    const paths = pricer.price(prices, EXACT, 5, Infinity)!
    expect((paths[0]?.reducedCost ?? 0) / typical, `seed ${seed}`).toBeCloseTo(least / typical, 9)
    for (const { arcs, reducedCost } of paths)
      expect(plain.costOf(arcs)! / typical, `seed ${seed}`).toBeCloseTo(reducedCost / typical, 9)
  }
  expectBest()
  expectBest()
  pricer.state = pricer.eliminate(prices, least + 1e-6 * typical, Infinity)!
  expectBest()
}

describe('the kernel agrees with plain labelling', () => {
  it('on shelves that are thinned, at vertices with arcs enough for excuses', () => {
    for (const seed of seeds(3)) {
      const problem = withVehicle(scatteredProblem(18, seed, { windows: seed % 3 === 2 }), { capacity: 90 })
      expectLeastCost(randomPricing(problem, seed, { ngSize: 6, reward: 1.5, symmetry: seed % 3 === 0 }), seed)
    }
  })

  it('on such graphs with paid waiting, a longest duration and cuts', () => {
    for (const seed of seeds(3)) {
      const problem = withVehicle(scatteredProblem(18, seed, { windows: true }), {
        capacity: seed % 2 ? 70 : 1000,
        costPerTime: 1,
        longestDuration: seed % 3 ? 2600 : undefined,
      })
      expectLeastCost(randomPricing(problem, seed, { ngSize: 4, reward: 1.1, cuts: seed % 3 === 1 ? 4 : 0 }), seed)
    }
  })

  it('when it narrows the graph first, in one try or, if the best paths last too long, in two', () => {
    const focusOn = vi.spyOn(GraphViews.prototype, 'focusOn')
    const tries = seeds(20).map((seed) => {
      const problem = withVehicle(scatteredProblem(12, seed, { windows: true }), {
        capacity: 50,
        costPerTime: seed % 2,
        longestDuration: 2000,
      })
      const { pricer, prices, plain, typical, model } = randomPricing(problem, seed, { reward: 2, cuts: seed % 3 })
      // The value of the duals sets the margin.
      const value = 0.3 * (seed % 4) * typical * model.setCount
      focusOn.mockClear()
      const [best] = pricer.price({ ...prices, value }, EXACT, 5, Infinity)!
      expect((best?.reducedCost ?? 0) / typical, `seed ${seed}`).toBeCloseTo(
        Math.min(0, plain.leastCost()) / typical,
        9,
      )
      return focusOn.mock.calls.length
    })
    focusOn.mockRestore()
    expect(tries).toEqual(expect.arrayContaining([1, 2]))
  })
})

it('lets no path stand in for others that has taken no time, but would have to wait too long', () => {
  // Vertex 3 is reached at once through 1, which closes early, or later through 2. Only then can the path go on to 4.
  const graph: Graph = {
    source: 0,
    sink: 5,
    sets: new Int32Array(6).fill(NO_SET),
    tails: Int32Array.of(0, 1, 0, 2, 3, 4, 3),
    heads: Int32Array.of(1, 3, 2, 3, 4, 5, 5),
    costs: Float64Array.of(-1, 0, 0, 0, -10, 0, 0),
    mappingStarts: new Int32Array(8),
    mappedVariables: new Int32Array(),
    resources: [
      {
        consumption: Int32Array.of(0, 0, 100, 0, 0, 0, 0),
        lower: Int32Array.of(0, 0, 0, 0, 1500, 0),
        upper: Int32Array.of(2000, 100, 2000, 2000, 2000, 2000),
      },
    ],
    duration: { longest: 500, waitingCost: 0 },
    pathCost: 0,
    countVariable: 0,
    leastPaths: 0,
    mostPaths: 1,
  }
  const model = prepareModel({
    variableCount: 1,
    graphs: [graph],
    masterVariables: [],
    constraints: [],
    nearestSets: [],
    packingSetCount: 0,
    enumerable: false,
    separators: [],
    branchingRules: [],
    costStep: 1,
    costCeiling: 0,
  })
  const pricing = new Pricing(model, DEFAULT_SETTINGS, new Statistics())
  const [[best]] = pricing.price(toPrices(model, [], new Float64Array()), EXACT, 1, Infinity)!
  expect([...best.arcs]).toEqual([2, 3, 4, 5])
})
