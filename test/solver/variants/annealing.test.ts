import { expect, it } from 'vitest'
import { Random } from '../../../src-solver/heuristic/random.ts'
import { Annealing, type Draft, type Moves } from '../../../src-solver/variants/annealing.ts'
import { removeStrings } from '../../../src-solver/variants/ruin.ts'
import { list } from '../../support/dice.ts'

/** Orders of these weights share room for 10, and each costs its square. The most that fit are the three lightest. */
const WEIGHTS = [9, 4, 3, 2, 5]

function loadingMoves(serve: 'all' | 'most'): Moves<number[], Draft & { taken: number[] }> {
  const toDraft = (taken: number[]) => ({
    taken,
    cost: taken.reduce((sum, order) => sum + WEIGHTS[order] ** 2, 0),
    unserved: [...WEIGHTS.keys()].filter((order) => !taken.includes(order)),
    isBroken: taken.reduce((sum, order) => sum + WEIGHTS[order], 0) > 10,
  })
  return {
    ...{ size: WEIGHTS.length, serve, construct: () => toDraft([0]), fromPlan: toDraft, toPlan: ({ taken }) => taken },
    change: (_, { random }) => toDraft([...WEIGHTS.keys()].filter(() => random.chance(0.5))),
  }
}

it('serves most before it saves cost, and reports no broken draft', () => {
  const search = new Annealing(loadingMoves('most'), { seed: 1 })
  expect([search.step(), search.best]).toEqual([true, [0]])
  expect([search.step(), search.best, search.step()]).toEqual([true, [1, 2, 3], false])
})

it('has no plan while an order that must be served is out', () => {
  const search = new Annealing(loadingMoves('all'), { seed: 1, deadline: Date.now() - 1 })
  expect([...list(3, () => search.step()), search.best]).toEqual([false, false, false, null])
})

it('removes strings from the routes nearest to an order, and loses no stop', () => {
  const routes = list(6, (route) => list(route * 3, (stop) => 20 * route + stop))
  for (let seed = 0; seed < 200; seed++) {
    const { kept, removed } = removeStrings(routes, (stop) => stop, [62, 41, 63], new Random(seed))
    expect([[3], [3, 2]]).toContainEqual([...kept.keys()])
    expect(removed.length).toBeGreaterThanOrEqual(kept.size)
    expect([...removed, ...routes.flatMap((stops, route) => kept.get(route) ?? stops)].sort()).toEqual(
      routes.flat().sort(),
    )
  }
})
