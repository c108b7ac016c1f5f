import { describe, expect, it } from 'vitest'
import { checkPairsPlan } from '../../../../src-solver/variants/pairs/checker.ts'
import { pairsObstacleFor } from '../../../../src-solver/variants/pairs/obstacles.ts'
import { validatePairsProblem } from '../../../../src-solver/variants/pairs/validate.ts'
import { type Changes, planOf } from '../../problem/line-problem.ts'
import { linePairs } from './line-pairs.ts'

const onePair = (changes: Changes = {}) => linePairs([[0, 1]], { customers: [{}, {}], ...changes })

describe('the checker of pairs', () => {
  const customers = [{ demand: 5 }, { demand: 5 }, { demand: 3 }, { demand: 2, isPickup: true }]
  const mixed = linePairs([[0, 1]], { customers, vehicleTypes: [{ capacity: 8 }] })

  it('follows the load of pairs and ordinary orders, in any order', () => {
    const { violations, cost, routes } = checkPairsPlan(mixed, planOf([0, 1, 3, 2]))
    expect({ violations, cost }).toEqual({ violations: [], cost: 80 })
    expect([routes[0].load, ...routes[0].stops.map(({ load }) => load)]).toEqual([3, 8, 3, 5, 2])
  })

  it('finds an overload in the middle of a route', () => {
    expect(checkPairsPlan(mixed, planOf([3, 0, 2, 1])).violations).toEqual([
      { kind: 'overload', route: 0, dimension: 0, load: 10, excess: 0, capacity: 8 },
    ])
  })

  it.each([
    ['delivery-before-pickup', planOf([1, 0])],
    ['parted-pair', planOf([0], [1])],
    ['half-served-pair', planOf([0])],
    ['half-served-pair', planOf([1])],
  ])('finds a %s', (kind, plan) => {
    expect(checkPairsPlan(onePair({ serve: 'most' }), plan).violations).toEqual([{ kind, pair: 0, route: 0 }])
  })

  it('counts a pair that is left out as one order, or charges both its prices', () => {
    expect(checkPairsPlan(onePair({ serve: 'most' }), planOf())).toMatchObject({
      unserved: [0, 1],
      unservedOrders: [0],
    })
    const optional = onePair({ customers: [{ skipCost: 4 }, { skipCost: 3 }] })
    expect(checkPairsPlan(optional, planOf())).toMatchObject({ violations: [], cost: 7, skipped: [0, 1] })
  })

  it('names a stop that does not exist', () => {
    expect(checkPairsPlan(onePair(), planOf([0, 1, 7])).violations).toEqual([
      { kind: 'unknown-stop', stop: 7, route: 0 },
    ])
  })
})

it.each([
  [onePair({ customers: [{ demand: 2 }, {}] }), 'their demands must be equal'],
  [onePair({ customers: [{ moreDemand: [1] }, {}] }), 'their demands must be equal'],
  [onePair({ customers: [{ skipCost: 1 }, {}] }), 'both must have a skipCost'],
  [onePair({ customers: [{}, { isPickup: true }] }), 'customers[1].isPickup must be false'],
  [onePair({ lockers: [{}], stations: [{ reloads: true }] }), 'with lockers or reloading'],
  [linePairs([[0, 3]], {}), 'pairs[0].delivery is 3; it must be an index below 3'],
  [
    linePairs(
      [
        [0, 2],
        [1, 2],
      ],
      {},
    ),
    'pairs[1].delivery is 2, as in pairs[0]',
  ],
])('refuses malformed pairs (%#)', (problem, message) => {
  expect(() => validatePairsProblem(problem)).toThrow(message)
})

describe('why a pair cannot be served', () => {
  it('may be that the delivery closes too soon after the pickup', () => {
    const problem = onePair({ customers: [{ earliest: 50, service: 5 }, { latest: 64 }] })
    for (const end of [0, 1])
      expect(pairsObstacleFor(problem, end)).toMatchObject({ kind: 'late-after-pickup', needed: 65, allowed: 64 })
  })

  it('is not claimed where a way through another stop is quick enough', () => {
    const changes: Changes = { customers: [{ earliest: 50 }, { latest: 80 }, {}], legs: [[1, 2, 99]] }
    expect(pairsObstacleFor(linePairs([[0, 1]], changes), 0)).toBeNull()
  })

  it('may be that no vehicle may go to both ends', () => {
    const problem = onePair({ vehicleTypes: [{ barred: [0] }, { barred: [1] }] })
    expect(pairsObstacleFor(problem, 0)).toEqual({ kind: 'no-common-vehicle' })
  })
})
