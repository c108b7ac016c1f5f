import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { readBenchmark } from '../../../../src-solver/formats/index.ts'
import { splitLines } from '../../../../src-solver/formats/lines.ts'
import { readTwoEchelon } from '../../../../src-solver/formats/two-echelon.ts'
import { checkHubPlan } from '../../../../src-solver/variants/hubs/checker.ts'
import { validateHubProblem } from '../../../../src-solver/variants/hubs/validate.ts'
import { hasPublicData, instancePath } from '../../../support/public-data.ts'
import { LINE_PLAN, truck } from './line-day.ts'

const SAMPLE = `!Trucks: (total #, capacity, cost per distance, fixcost)
3,400,1.5,20
!CityFreighters: (max cf/sat, total #, cap, cost/dist, fixcost)
2,5,160,1,0
!Stores
0,0   3,4,0.07   -6,8
!Customers
1,1,7   2, 2, 30
5,5,16
`
const read = (text: string) => readTwoEchelon(splitLines(text))

describe('a two-echelon file', () => {
  it('gives fleets, prices and handling on one scale', () => {
    const { problem, costScale } = read(SAMPLE)
    expect(problem).toMatchObject({
      mostVans: 5,
      trucks: [{ depot: 0, count: 3, capacity: 400, fixedCost: 20 * costScale }],
      vehicleTypes: [1, 2].map((depot) => ({ depot, count: 2, capacity: 160 })),
      hubs: [
        { depot: 1, handlingCost: (7 * costScale) / 100 },
        { depot: 2, handlingCost: 0 },
      ],
      customers: [{ demand: 7 }, { demand: 30 }, { demand: 16 }],
    })
    expect((problem.travel.distance[1] * problem.trucks[0].costPerDistance) / costScale).toBe(7.5)
    expect(readBenchmark(SAMPLE).problem).toEqual(problem)
  })

  it.each([
    ['0,18000', 0, 180],
    ['0,18000', 20, 18000],
    ['0,18000,0.07', 0, 18000],
    ['0,9000', 0, 9000],
    ['0,18000.5', 0, 18000.5],
    ['0,50000', 0, 50000],
  ])('with a satellite at %s and a fixed cost of %d has it %d away', (place, fixedCost, length) => {
    const { problem, costScale } = read(SAMPLE.replace('3,4,0.07', place).replace('1.5,20', `1.5,${fixedCost}`))
    expect((problem.travel.distance[1] * problem.vehicleTypes[0].costPerDistance) / costScale).toBe(length)
  })

  it('names satellites and customers in its results', () => {
    expect(read(SAMPLE).describe(LINE_PLAN).routes).toMatchObject([
      { vehicle: 'truck', stops: ['S1', 'S2'], quantities: [4, 8] },
      { vehicle: 'van', hub: 'S1', stops: [1] },
      { vehicle: 'van', hub: 'S2', stops: [2, 3] },
    ])
  })

  it.each([
    ['3,400,1.5,20', '3,400', /2.*Expected 4 values/],
    ['   3,4,0.07   -6,8', '', /6.*no satellite/],
    ['0.07', 'free', /handling cost "free"/],
    ['5,5,16', '5,5,-1', /9.*demand -1/],
    ['5,5,16', '5,5', /9.*Expected 3 values/],
    ['1,1,7   2, 2, 30\n5,5,16', '', /lines of customers/],
  ])('is refused with %j as %j', (good, bad, message) => {
    expect(() => read(SAMPLE.replace(good, bad))).toThrow(message)
  })

  it.skipIf(!hasPublicData)('gives the printed optimum of set 4 once a truncated coordinate is restored', () => {
    const text = readFileSync(instancePath('two-echelon/Set4b/Set4b_Instance50-24.dat'), 'latin1')
    const routes = [
      { vehicleType: 0, stops: [4, 22, 45, 17, 26, 43, 18, 47, 10, 23, 33, 20, 29] },
      { vehicleType: 0, stops: [38, 31, 12, 2, 34, 16, 6, 14, 7, 3, 39, 41, 32] },
      { vehicleType: 2, stops: [15, 1, 9, 25, 46, 13, 40, 8, 19] },
      { vehicleType: 2, stops: [27, 37, 11, 44, 36, 0, 42, 49, 21, 24, 35] },
      { vehicleType: 2, stops: [30, 48, 28, 5] },
    ]
    const costs = [text, text.replace('2086,', '2087,')].map((copy) => {
      const { problem, costScale } = read(copy)
      const { violations, cost } = checkHubPlan(problem, { routes, trucks: [truck([0, 9638]), truck([2, 10568])] })
      expect(violations).toEqual([])
      return (cost / costScale).toFixed(2)
    })
    expect(costs).toEqual(['1282.69', '1282.68'])
  })

  it.skipIf(!hasPublicData)('is read from every public set, in units of tens to hundreds', () => {
    const files = readdirSync(instancePath('two-echelon'), { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.dat'),
    )
    expect(files.length).toBeGreaterThan(200)
    for (const file of files) {
      const { problem, costScale } = read(readFileSync(instancePath(`two-echelon/${file}`), 'latin1'))
      validateHubProblem(problem)
      expect(problem.travel.distance.reduce((most, leg) => Math.max(most, leg)) / costScale, file).toBeLessThan(400)
    }
  })
})
