import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { solveModel } from '../../../../src-solver/engine/solve-model.ts'
import { readBenchmark, type ReadOptions } from '../../../../src-solver/formats/index.ts'
import { SERVE_ALL } from '../../../../src-solver/models/goal.ts'
import { formulate } from '../../../../src-solver/variants/split/formulation.ts'
import type { SplitProblem } from '../../../../src-solver/variants/split/problem.ts'
import { highs } from '../../../support/exact.ts'
import { hasPublicData, instancePath } from '../../../support/public-data.ts'

const CHALLENGE = '2 10\r\n15 4 \r\n0 0\r\n3 4\r\n-0 -2.6\r\n'
const SOLOMON = [
  'TINY',
  'VEHICLE',
  '1 200',
  'CUSTOMER',
  '0 0 0 0 0 99 0',
  '1 1 1 10 5 50 9',
  '2 3 3 20 0 60 9',
  '3 4 4 30 0 70 9',
  '4 9 9 5 0 80 9',
].join('\n')

const read = (text: string, options: ReadOptions = {}) => readBenchmark(text, { ...options, format: 'split' })
const problemIn = (text: string, options?: ReadOptions) => read(text, options).problem as SplitProblem

describe('the reader of split deliveries', () => {
  it('rounds distances, frees the fleet and reports quantities', () => {
    const { travel, customers, vehicleTypes } = problemIn(CHALLENGE)
    expect([...travel.distance.subarray(0, 3)]).toEqual([0, 5, 3])
    expect(customers.map(({ demand }) => demand)).toEqual([15, 4])
    expect(vehicleTypes).toMatchObject([{ capacity: 10, count: Infinity }])
    const { routes } = read(CHALLENGE).describe({ routes: [{ vehicleType: 0, stops: [1, 0], quantities: [4, 5] }] })
    expect(routes).toEqual([{ vehicle: '1', stops: [2, 1], quantities: [4, 5] }])
  })

  it("cuts Solomon's files, rounds to tenths and takes the shortest ways", () => {
    const { travel, customers, vehicleTypes } = problemIn(SOLOMON, { customers: 3, capacity: 25 })
    expect([...travel.distance.subarray(0, 4)]).toEqual([0, 14, 42, 56])
    expect(customers).toMatchObject([{ demand: 10, earliest: 50, latest: 500, service: 90 }, {}, {}])
    expect(vehicleTypes).toMatchObject([{ capacity: 25, count: Infinity }])
  })

  it('takes the least number of routes as a limit on the fleet', () => {
    expect(problemIn(CHALLENGE, { routes: 2 }).vehicleTypes).toMatchObject([{ count: 2, leastRoutes: 0 }])
    expect(() => read(CHALLENGE, { routes: 3 })).toThrow(/exactly 3 routes when 2 can carry them/)
  })

  it.each([
    ['2 10\n15 4 7\n', /2.*Expected 2 demands but found 3/],
    ['2 10\n15 x\n', /"x" is not a number/],
    ['2 10\n15 4\n0 0\n3 4\n', /ends after 2 of 3 lines of coordinates/],
    ['2 0\n15 4\n', /capacity is 0/],
    [`${CHALLENGE}1 1`, /one too many/],
  ])('says what is wrong with %j', (text, message) => expect(() => read(text)).toThrow(message))
})

it.skipIf(!hasPublicData).each([
  ['eil/eil22.sd', 375],
  ['chen/SD1.txt', 22_828],
])('proves the best known value of %s', (file, value) => {
  const { model } = formulate(problemIn(readFileSync(instancePath(`split-delivery/${file}`), 'latin1'))).exactModel(
    SERVE_ALL,
  )
  const { isProven, solution } = solveModel(model, highs, { poll: () => value + 1 })
  expect([isProven, solution?.cost]).toEqual([true, value])
})
