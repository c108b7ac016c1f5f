import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { solveModel } from '../../../src-solver/engine/solve-model.ts'
import { fileFigures, readBenchmark } from '../../../src-solver/formats/index.ts'
import { SERVE_ALL } from '../../../src-solver/models/goal.ts'
import { loadKind } from '../../../src-solver/variants/kinds.ts'
import { highs } from '../../support/exact.ts'
import { hasPublicData, instancePath } from '../../support/public-data.ts'

async function prove(text: string, format: string) {
  const benchmark = readBenchmark(text, { format })
  const { validate, formulate } = await loadKind(benchmark.problem)
  validate(benchmark.problem)
  const formulation = formulate(benchmark.problem)
  const { model, toPlan } = formulation.exactModel(SERVE_ALL)
  const { solution, bound } = solveModel(model, highs)
  const plan = toPlan(solution!)
  const { violations, cost } = formulation.check(plan)
  expect(violations).toEqual([])
  const { routes, unserved } = benchmark.describe(plan)
  return {
    ...fileFigures(benchmark, { plan, cost, bound }),
    stops: routes.map(({ stops }) => stops.join(' ')).sort(),
    unserved,
  }
}

describe('a small file, solved by hand', () => {
  it('of assignments, whose cheapest agent is too small for all', async () => {
    expect(await prove('2 3\n1 1 1 5\n9 7\n2 2 2 1 1 1\n4 9', 'gap')).toMatchObject({
      cost: 7,
      gap: 0,
      stops: ['1', '2 3'],
    })
  })

  it('of bins', async () => {
    expect(await prove('4\r\n10\r\n7\r\n6\r\n4\r\n3\r\n', 'bin-packing')).toMatchObject({
      cost: 2,
      stops: ['1 4', '2 3'],
    })
  })

  it('of vectors, with copies of an item', async () => {
    expect(await prove('2\n10 10\n2\n6 1 2\n1 6 2', 'vector-packing')).toMatchObject({ cost: 2, stops: ['1 2', '1 2'] })
  })

  it.each(['2\n1\n10.0', 'n 4\nm 1\ntmax 10.0'])('of profits, where a route just fits', async (head) => {
    const result = await prove(`${head}\n0 0 0\n3 4 7\n3 -4.1 9\n6 0 0`, 'orienteering')
    expect(result).toMatchObject({ cost: 7, bound: 7, gap: 0, stops: ['1'], unserved: [{ id: '2', kind: 'optional' }] })
  })
})

it.each([
  ['2 2\n1 2 3 4\n1 1', { format: 'gap' }, 'Line 3: The file ends where a weight should follow.'],
  ['0 5', { format: 'gap' }, 'Line 1: The number of agents is 0.'],
  ['1\n10\n3\n4', { format: 'bin-packing' }, 'Line 4: Here is a number too many.'],
  ['1\n10\n-3', { format: 'bin-packing' }, 'Line 3: The weight -3 is out of range.'],
  ['1\n10\n3', { format: 'bin-packing', routes: 2 }, 'does not take --routes'],
  ['1\n10\n1\n3 200000', { format: 'vector-packing' }, 'The file has 200000 items.'],
  ['1\n1\n5\n0 0 0\n1 x 3\n0 0 0', { format: 'orienteering' }, 'Line 5: The y coordinate "x" is not a number.'],
])('refuses %j', (text, options, message) => {
  expect(() => readBenchmark(text, options)).toThrow(message)
})

it.skipIf(!hasPublicData).each([
  ['bin-packing/Falkenauer_t60_00.txt', 'bin-packing', 20],
  ['vector-packing/class1_20_3_0.vbp', 'vector-packing', 6],
  ['team-orienteering/p4.4.f.txt', 'orienteering', 324],
])('proves the published value of %s', async (file, format, value) => {
  expect(await prove(readFileSync(instancePath(file), 'latin1'), format)).toMatchObject({ cost: value, bound: value })
})
