import { describe, expect, it } from 'vitest'
import { type Graph, Model, ModelError, solve, type SolveOptions } from '../../../src-solver/library/engine.ts'
import { routingModel, SERVE_ALL } from '../../../src-solver/models/routing-model.ts'
import { solveModel } from '../../../src-solver/engine/solve-model.ts'
import { list } from '../../support/dice.ts'
import { highs } from '../../support/exact.ts'
import { scatteredProblem } from '../../support/scattered-problem.ts'
import { solveInThread } from './in-thread.ts'

/** Two shops that do not fit one van. */
function twoShops() {
  const model = new Model()
  const graph = model.addGraph({ name: 'vans', resources: [{ upper: 5 }], mostPaths: 2 })
  const [a, b] = ['A', 'B'].map((name) => graph.addVertex({ name, set: model.addPackingSet({ name }) }))
  for (const [shop, other] of [
    [a, b],
    [b, a],
  ]) {
    graph.addArc(graph.source, shop, { cost: 4, consumes: [3] })
    graph.addArc(shop, other, { cost: 1, consumes: [3] })
    graph.addArc(shop, graph.sink, { cost: 4 })
  }
  return { model, graph, a, b }
}

type Shops = ReturnType<typeof twoShops>
const wrong = (value: unknown) => value as never
const startWith = (graph: Graph, ...routes: Shops['a'][][]): SolveOptions => ({
  start: { paths: routes.map((route) => graph.pathThrough(route)) },
})

describe('a fault is refused with its place', () => {
  it.each<[string, (shops: Shops) => unknown]>([
    ['graph 1: mostPaths is 1.5, but must be a whole number', ({ model }) => model.addGraph({ mostPaths: 1.5 })],
    [
      'idle has paths that visit no packing set',
      ({ model }) => {
        const idle = model.addGraph({ name: 'idle' })
        idle.addArc(idle.source, idle.sink)
        return solve(model)
      },
    ],
    [
      'graph 1: resources[0].upper is Infinity',
      ({ model }) => model.addGraph({ resources: [{ upper: Infinity }], mostPaths: 1 }),
    ],
    ['graph 1: leastPaths is 3', ({ model }) => model.addGraph({ leastPaths: 3, mostPaths: 1 })],
    [
      'vans, arc from A to B has "costs", which is not known',
      ({ graph, a, b }) => graph.addArc(a, b, wrong({ costs: 1 })),
    ],
    ['vans, arc from A to B: cost is NaN', ({ graph, a, b }) => graph.addArc(a, b, { cost: NaN })],
    ['vans, arc from A to B: consumes[0] is 1.5', ({ graph, a, b }) => graph.addArc(a, b, { consumes: [1.5] })],
    [
      'consumes[0] is -1, but must be a whole number from 0',
      ({ graph, a, b }) => graph.addArc(a, b, { consumes: [-1] }),
    ],
    [
      'consumes is [ 1, 1 ], but must be a list of at most 1',
      ({ graph, a, b }) => graph.addArc(a, b, { consumes: [1, 1] }),
    ],
    ['arc from A to the source is not allowed', ({ graph, a }) => graph.addArc(a, graph.source)],
    ['vans, arc 6: to is', ({ graph, a }) => graph.addArc(a, twoShops().b)],
    ['must be a counter of this model', ({ graph, a, b }) => graph.addArc(a, b, { counts: [graph.paths] })],
    ['vans, C: limits[0]: lower is 4', ({ graph }) => graph.addVertex({ name: 'C', limits: [{ lower: 4, upper: 2 }] })],
    ['may open or close a token only if it has a set', ({ graph }) => graph.addVertex({ opens: 0 })],
    ['constraint 0 has no limit', ({ model, graph }) => model.addConstraint({ sum: graph.paths })],
    [
      'constraint 0: sum[0] is 2, but must be a variable',
      ({ model, graph }) => model.addConstraint({ sum: wrong([2, graph.paths]), upper: 1 }),
    ],
    ['spare: upper is 1.5, but must be whole', ({ model }) => model.addVariable({ name: 'spare', upper: 1.5 })],
    ['branchOn: sums[0] may be fractional', ({ model, a }) => model.branchOn([[[0.5, a.set!.visits]]])],
    ['without a skipCost', ({ model }) => model.addCapacityCuts([[model.addPackingSet({ skipCost: 1 }), 1]], 5)],
    ['The model has no graph', () => solve(new Model())],
    ['options has "timeLimit"', ({ model }) => solve(model, wrong({ timeLimit: 1 }))],
    ['strategies.cycleLength is 9', ({ model }) => solve(model, { strategies: { cycleLength: 9 } })],
    ['start.paths[0] passes a limit of resource 0', ({ model, graph, a, b }) => solve(model, startWith(graph, [a, b]))],
    ['start.paths[0] visits A twice', ({ model, graph, a, b }) => solve(model, startWith(graph, [a, b, a]))],
    ['start visits B 0 times', ({ model, graph, a }) => solve(model, startWith(graph, [a]))],
    [
      'vans, arc from loop to loop has a negative cost, and lies on a cycle',
      ({ model, graph }) => {
        const loop = graph.addVertex({ name: 'loop' })
        graph.addArc(loop, loop, { cost: -1 })
        return solve(model)
      },
    ],
  ])('%s', async (message, misuse) => {
    const error = await (async () => misuse(twoShops()))().catch((thrown: unknown) => thrown)
    expect(error).toBeInstanceOf(ModelError)
    expect((error as Error).message).toContain(message)
  })
})

/** Vehicles of one size, and half of each demand on the way in and out, which makes the graph symmetric. */
function vehicleRouting(size: number) {
  const problem = scatteredProblem(size, 1)
  const { customers, travel, depots, vehicleTypes } = problem
  const [{ capacity, fixedCost }] = vehicleTypes
  const model = new Model()
  const graph = model.addGraph({ resources: [{ upper: 2 * capacity }], pathCost: fixedCost })
  const sets = list(size, () => model.addPackingSet())
  const stops = sets.map((set) => graph.addVertex({ set }))
  const places = [{ ...depots[0], demand: 0 }, ...customers]
  places.forEach((from, tail) =>
    places.forEach((to, head) => {
      const arc = {
        cost: travel.distance[from.location * travel.size + to.location],
        consumes: [from.demand + to.demand],
      }
      if (tail !== head) graph.addArc(stops[tail - 1] ?? graph.source, stops[head - 1] ?? graph.sink, arc)
    }),
  )
  model.addCapacityCuts(
    sets.map((set, customer) => [set, customers[customer].demand]),
    capacity,
  )
  return { problem, model, graph, stops }
}

it("reaches the day solver's optimum with capacity cuts", () => {
  const { problem, model } = vehicleRouting(16)
  const { solution, isProven, tally } = solveInThread(model, { settings: { ngSize: 2 } })
  expect([isProven, solution?.cost]).toEqual([true, solveModel(routingModel(problem, SERVE_ALL), highs).solution?.cost])
  expect(tally.counts.robustCuts).toBeGreaterThan(0)
})

describe('solve', () => {
  it("asks the caller's separators, and reports values and progress", async () => {
    const { model, graph, a, b } = twoShops()
    const hired = model.addVariable({ cost: 2.5, upper: 4 })
    model.addLazyConstraints(() => [{ sum: [hired, [-1, graph.paths]], lower: 0 }])
    const costs: (number | null)[] = []
    const start = { ...startWith(graph, [a], [b]).start!, value: () => 4 }
    const result = await solve(model, { start, onProgress: ({ cost }) => costs.push(cost) })
    expect(result).toMatchObject({ status: 'optimal', cost: 21, bound: 21, warnings: [] })
    expect([costs[0], costs.at(-1)]).toEqual([26, 21])
    expect(result.solution?.value([hired, [10, a.set!.visits]])).toBe(12)
    const again = await solve(model, { start: result.solution!, signal: AbortSignal.abort() })
    expect(again).toMatchObject({ status: 'feasible', cost: 21, bound: null })
  })

  it('rejects with what a separator throws', async () => {
    const { model } = twoShops()
    model.addLazyConstraints(() => {
      throw new Error('Mine.')
    })
    await expect(solve(model)).rejects.toThrow('Mine.')
  })

  it('ends on a signal that only a timer fires, with the best solution so far', async () => {
    const { model, graph, stops } = vehicleRouting(120)
    const options = startWith(graph, ...stops.map((stop) => [stop]))
    const { status, solution } = await solve(model, { ...options, signal: AbortSignal.timeout(1000) })
    expect([status, solution?.paths.flatMap(({ sets }) => sets).length]).toEqual(['feasible', 120])
  })
})
