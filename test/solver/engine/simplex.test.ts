import loadHighs from 'highs'
import { describe, expect, it } from 'vitest'
import { LinearProgram, LpFailure } from '../../../src-solver/engine/master/linear-program.ts'
import { solveByHighs } from '../../../src-solver/engine/master/simplex/highs-simplex.ts'
import { MOST_ROWS } from '../../../src-solver/engine/master/simplex/inverse.ts'
import { randomStream } from '../../../src-solver/engine/random.ts'
import { Statistics } from '../../../src-solver/engine/statistics.ts'

const highs = await loadHighs()
const ROUNDS = Number(process.env.ROUTEBOUND_PROPERTY_ROUNDS ?? 1)

/** A degenerate master: partitioning rows with artificial columns, and edits such as the engine makes. */
function randomMaster(seed: number, size: number) {
  const random = randomStream(seed)
  const below = (count: number) => Math.floor(random() * count)
  const statistics = new Statistics()
  const lp = new LinearProgram(highs, statistics)
  const sparse = (count: number, density: number) => {
    const rows = [...Array(count).keys()].filter(() => random() < density)
    return { rows, values: rows.map(() => (random() < 0.9 ? 1 : [2, 0.5, -1][below(3)])) }
  }
  lp.reset(Array.from({ length: size }, () => ({ lower: 1, upper: random() < 0.8 ? 1 : Infinity })))
  const artificialCost = [1e3, 1e6, 1e9][seed % 3]
  lp.addColumns(
    lp.rows.map((_, row) => ({
      cost: artificialCost,
      lower: 0,
      upper: Infinity,
      entries: { rows: [row], values: [1] },
    })),
  )
  const pathIndices = (share: number) => [...lp.columns.keys()].filter((index) => index >= size && random() < share)
  const addColumns = () =>
    lp.addColumns(
      Array.from({ length: 25 }, () => ({
        cost: below(40),
        lower: 0,
        upper: random() < 0.1 ? 1 : Infinity,
        entries: sparse(lp.rows.length, Math.min(0.2, 6 / size)),
      })),
    )
  const edits = [
    addColumns,
    addColumns,
    () => {
      const columns = pathIndices(0.3)
      lp.addRows([{ lower: -Infinity, upper: below(3) }], [{ rows: columns, values: columns.map(() => 1) }])
    },
    () => lp.deleteRows(new Set([...lp.rows.keys()].filter((row) => row >= size && random() < 0.5))),
    () => lp.deleteColumns(new Set(pathIndices(0.1))),
    () => pathIndices(0.05).forEach((index) => lp.limitColumn(index, 0, 0)),
    () => pathIndices(0.1).forEach((index) => lp.setCost(index, below(40))),
    () => lp.estimate(5),
  ]
  return { lp, statistics, addColumns, edit: () => edits[below(edits.length)]() }
}

function byHighs({ rows, columns }: LinearProgram): number {
  const copy = { rows: rows.map((row) => ({ ...row })), columns: columns.map((column) => ({ ...column })) }
  return solveByHighs(highs, copy, false, { pivots: 0, work: 0 }).objective
}

describe('the linear program', () => {
  it('finds what HiGHS finds after each edit, with duals that prove it', () => {
    let [solves, leftToHighs] = [0, 0]
    for (let seed = 0; seed < 30 * ROUNDS; seed++) {
      const { lp, statistics, edit } = randomMaster(seed, 1 + (seed % 30))
      for (let step = 0; step < 20; step++, solves++) {
        edit()
        const { objective, values, duals } = lp.solve()
        const isNear = (value: number) => Math.abs(value - objective) <= 1e-6 + 1e-9 * Math.abs(objective)
        expect(isNear(byHighs(lp)), `seed ${seed}`).toBe(true)

        const activities = lp.rows.map(() => 0)
        let [dualValue, primalFault, dualFault] = [0, 0, 0]
        lp.columns.forEach(({ cost, upper, entries }, column) => {
          primalFault = Math.max(primalFault, -values[column], values[column] - upper)
          entries.rows.forEach((row, entry) => (activities[row] += entries.values[entry] * values[column]))
          const reduced = entries.rows.reduce((sum, row, entry) => sum - entries.values[entry] * duals[row], cost)
          if (upper < Infinity) dualValue += upper * Math.min(0, reduced)
          else dualFault = Math.max(dualFault, -reduced)
        })
        lp.rows.forEach(({ lower, upper }, row) => {
          primalFault = Math.max(primalFault, lower - activities[row], activities[row] - upper)
          dualValue += duals[row] * activities[row]
        })
        expect(primalFault, `seed ${seed}`).toBeLessThan(1e-7)
        expect(dualFault, `seed ${seed}`).toBeLessThan(1e-4)
        expect(Math.abs(dualValue - objective), `seed ${seed}`).toBeLessThan(1e-4 + 1e-9 * Math.abs(objective))
      }
      leftToHighs += statistics.counts.sparseLpSolves ?? 0
    }
    expect(leftToHighs).toBeLessThan(solves / 100)
  })

  it('leaves a large program to HiGHS, and goes on from its basis once it has shrunk', () => {
    const { lp, statistics, addColumns } = randomMaster(3, MOST_ROWS)
    addColumns()
    lp.addRows([{ lower: -Infinity, upper: 1 }], [{ rows: [], values: [] }])
    const { objective } = lp.solve()
    const { pivots } = statistics.counts
    lp.deleteRows(new Set([MOST_ROWS]))
    expect(lp.solve().objective).toBeCloseTo(objective, 6)
    expect(statistics.counts).toMatchObject({ sparseLpSolves: 1, pivots })
  })

  it('fails on a program without a solution', () => {
    const lp = new LinearProgram(highs, new Statistics())
    lp.reset([{ lower: 2, upper: 2 }])
    lp.addColumns([{ cost: 1, lower: 0, upper: 1, entries: { rows: [0], values: [1] } }])
    expect(() => lp.solve()).toThrow(LpFailure)
  })
})
