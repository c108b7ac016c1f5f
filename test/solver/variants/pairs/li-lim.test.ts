import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { type Benchmark, fileFigures } from '../../../../src-solver/formats/benchmark.ts'
import { readBenchmark, type ReadOptions } from '../../../../src-solver/formats/index.ts'
import { solve } from '../../../../src-solver/run/solve.ts'
import { checkPairsPlan } from '../../../../src-solver/variants/pairs/checker.ts'
import type { PairsProblem } from '../../../../src-solver/variants/pairs/problem.ts'
import { hasPublicData, instancePath } from '../../../support/public-data.ts'

const FILE = `3 10 1
0 0 0 0 0 100 0 0 0
1 3 4 -7 0 90 2 2 0
2 1 1 7 5 50 1 0 1
`
const read = (text: string, options: ReadOptions = {}) => readBenchmark(text, options) as Benchmark<PairsProblem>

describe("Li and Lim's format", () => {
  it('is detected, and read with unrounded distances and fewest routes first', () => {
    const benchmark = read(FILE.replaceAll(' ', '\t').replaceAll('\n', '\r\n'))
    const { problem } = benchmark
    expect(problem.pairs).toEqual([{ pickup: 1, delivery: 0 }])
    expect(problem.customers[1]).toMatchObject({ demand: 7, isPickup: true, earliest: 50_000, service: 10_000 })
    expect(problem.vehicleTypes).toMatchObject([{ count: 3, capacity: 10, fixedCost: benchmark.routePenalty }])
    const plan = { routes: [{ vehicleType: 0, stops: [1, 0] }] }
    const { cost } = checkPairsPlan(problem, plan)
    expect(fileFigures(benchmark, { plan, cost, bound: cost }).cost).toBeCloseTo(Math.SQRT2 + Math.sqrt(13) + 5, 3)
    expect(benchmark.describe(plan).routes).toEqual([{ vehicle: '1', stops: [2, 1] }])
  })

  it('takes an exact number of routes, but cannot be cut short', () => {
    expect(read(FILE, { routes: 1 }).problem.vehicleTypes).toMatchObject([{ count: 1, leastRoutes: 1 }])
    expect(() => read(FILE, { customers: 1 })).toThrow('--customers')
  })

  it.each([
    ['3 10 1', '3 10 2', /1.*speed is 2/],
    ['-7', '7', /3.*wrong sign/],
    ['-7', '-6', /3.*differ in size/],
    ['2 2 0\n', '2 9 0\n', /3.*no task 9/],
    ['2 2 0\n', '2 0 0\n', /3.*either its pickup or its delivery/],
    ['1 0 1\n', '1 0 2\n', /3.*does not name task 1 back/],
    ['100 0 0 0', '100 5 0 0', /2.*depot has/],
    ['5 50', '5 soon', /4.*not a number/],
    [' 0 1\n', '\n', /4.*Expected 9 values/],
  ])('refuses %j changed to %j', (before, after, message) => {
    expect(() => read(FILE.replace(before, after), { format: 'li-lim' })).toThrow(message)
  })
})

describe.skipIf(!hasPublicData)("Li and Lim's instances", () => {
  const textOf = (file: string) => readFileSync(instancePath(`pdptw/li-lim-100/${file}`), 'latin1')

  it.each([
    ['lc103', 1035.35],
    ['lr211', 911.52],
    ['lrc201', 1406.94],
  ])('accept the best known plan of %s at %d', (name, value) => {
    const benchmark = read(textOf(`${name}.txt`))
    const routes = [...textOf(`${name}.sol`).matchAll(/^Route.*:(.*)/gm)].map(([, tasks]) => ({
      vehicleType: 0,
      stops: tasks
        .trim()
        .split(/\s+/)
        .map((task) => Number(task) - 1),
    }))
    const { violations, cost } = checkPairsPlan(benchmark.problem, { routes })
    expect(violations).toEqual([])
    expect(fileFigures(benchmark, { plan: { routes }, cost, bound: null }).cost).toBeCloseTo(value, 2)
  })

  it('prove lr101 with 19 routes at 1650.80', async () => {
    const benchmark = read(textOf('lr101.txt'))
    const result = await solve(benchmark.problem, { threads: 1 })
    expect([result.status, result.plan?.routes.length]).toEqual(['optimal', 19])
    expect(fileFigures(benchmark, result).cost).toBeCloseTo(1650.8, 2)
  })
})
