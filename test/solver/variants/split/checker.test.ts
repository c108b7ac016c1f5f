import { describe, expect, it } from 'vitest'
import { checkSplitPlan } from '../../../../src-solver/variants/split/checker.ts'
import { splitObstacleFor } from '../../../../src-solver/variants/split/obstacles.ts'
import { unsupportedRules } from '../../../../src-solver/variants/split/problem.ts'
import { validateSplitProblem } from '../../../../src-solver/variants/split/validate.ts'
import { lineSplit } from './line-split.ts'

const problem = lineSplit(
  [
    { demand: 15, service: 5 },
    { demand: 4, unsplittable: true },
  ],
  [
    { capacity: 10, count: 3 },
    { capacity: 10, barred: [0] },
  ],
)
const route = (stops: number[], quantities: number[], vehicleType = 0) => ({ vehicleType, stops, quantities })

describe('the checker of split orders', () => {
  it('gives each visit its own time and load', () => {
    const check = checkSplitPlan(problem, { routes: [route([0], [10]), route([0, 1], [5, 4])] })
    expect(check).toMatchObject({ violations: [], cost: 60, unserved: [] })
    expect(check.routes[1].stops).toMatchObject([
      { stop: 0, end: 15, load: 4 },
      { stop: 1, start: 25, load: 0 },
    ])
  })

  it.each([
    [[route([0], [11]), route([0, 1], [4, 4])], { kind: 'overload', route: 0 }],
    [[route([0], [10]), route([0, 1], [4, 4])], { kind: 'wrong-total', customer: 0, delivered: 14 }],
    [[route([0], [10]), route([0, 1], [5, 2]), route([1], [2])], { kind: 'repeated-customer', customer: 1 }],
    [[route([0], [10]), route([0, 1, 0], [2, 4, 3])], { kind: 'repeated-visit', route: 1, stop: 0 }],
    [[route([0], [10]), route([0], [5]), route([0, 1], [0, 4])], { kind: 'bad-quantity', route: 2, quantity: 0 }],
    [[route([0], [10]), route([0, 1], [5, 4], 1)], { kind: 'barred', route: 1, stop: 0 }],
    [[route([0], [10]), route([0, 1], [5, 4]), route([2], [1])], { kind: 'unknown-stop', route: 2, stop: 2 }],
    [[route([1], [4])], { kind: 'unserved-customer', customer: 0 }],
  ])('finds fault %#', (routes, violation) => {
    expect(checkSplitPlan(problem, { routes }).violations).toMatchObject([violation])
  })
})

it('finds an order too heavy only for all the vehicles that may go there', () => {
  const fleet = [
    { capacity: 10, count: 2 },
    { capacity: 50, barred: [0, 1] },
  ]
  const heavy = lineSplit([{ demand: 20 }, { demand: 21 }, { demand: 51, unsplittable: true }], fleet)
  expect([0, 1, 2].map((customer) => splitObstacleFor(heavy, customer))).toMatchObject([
    null,
    { kind: 'too-heavy', needed: 21, allowed: 20 },
    { kind: 'too-heavy', needed: 51, allowed: 50 },
  ])
})

it('refuses by name the rules that it cannot honour, but not a volume that nothing limits', () => {
  const ruled = lineSplit([{ moreDemand: [3] }, { isPickup: true }], [{ leastRoutes: 1 }])
  expect(unsupportedRules(ruled)).toEqual([
    { rule: 'pickups', customer: 1 },
    { rule: 'least-routes', vehicleType: 0 },
  ])
  expect(() => validateSplitProblem(ruled)).toThrow(/customers\[1\] uses the rule "pickups"/)
})

it('refuses grams against tonnes', () => {
  const slip = lineSplit([{ demand: 1 }, { demand: 2_000_000 }], [{ capacity: 12, count: Infinity }])
  expect(() => validateSplitProblem(slip)).toThrow(/customers\[1\] makes 166666.*same unit/)
})
