import { describe, expect, it } from 'vitest'
import { poolSize, routeAt } from '../../../src-solver/engine/enumeration/pool.ts'
import { Coefficients } from '../../../src-solver/engine/master/coefficients.ts'
import { createColumn } from '../../../src-solver/engine/model/column.ts'
import { EXACT, LENIENT, NEAR, QUICK, WIDE } from '../../../src-solver/engine/pricing/stages.ts'
import type { Label } from '../../support/plain-labelling.ts'
import { randomPricing } from '../../support/random-pricing.ts'
import { randomProblem } from '../../support/random-problem.ts'

const seeds = (count: number) => [...Array(count).keys()]

/** Every other problem has a duration, paid or limited or both, and further resources. */
function problemOf(seed: number, customers: number) {
  if (seed % 2 === 0) return randomProblem(seed, { customers })
  const force = ([['costPerTime'], ['longestDuration'], ['costPerTime', 'longestDuration']] as const)[seed % 3]
  return randomProblem(seed, {
    customers: customers - 1,
    force: [...force, 'windows'],
    rules: ['moreLoads', 'mostStops', 'pickups', 'openRoutes'],
  })
}

const tokensOf = (seed: number) => (seed % 11 < 3 ? 1 + (seed % 11) : 0)

function setUp(seed: number, customers: number, cuts: number) {
  return randomPricing(problemOf(seed, customers), seed, {
    cuts,
    ngSize: 3 + (seed % 5),
    symmetry: seed % 4 > 0,
    tokens: tokensOf(seed),
    touchShare: seed % 7 < 2 ? 0.3 : 0,
  })
}

/** Every elementary path, by depth-first search. */
function elementaryPaths({ plain, model, index }: ReturnType<typeof setUp>) {
  const graph = model.graphs[index]
  const paths: { arcs: Int32Array; cost: number }[] = []
  const visit = (label: Label, arcs: number[]) => {
    if (label.vertex === graph.sink) paths.push({ arcs: Int32Array.from(arcs), cost: label.cost })
    for (const arc of plain.arcsFrom(label.vertex)) {
      const next = arcs.some((taken) => graph.heads[taken] === graph.heads[arc]) ? null : plain.extend(label, arc)
      if (next) visit(next, [...arcs, arc])
    }
  }
  visit(plain.root, [])
  return paths
}

describe('the kernel', () => {
  it('finds the least reduced cost that plain labelling finds, on random duals and cuts', () => {
    let negative = 0
    const timeLanes = new Set<number | undefined>()
    for (const seed of seeds(300)) {
      const { pricer, prices, plain, typical, model, index } = setUp(seed, 8, [0, 6, 20][seed % 3])
      timeLanes.add(model.graphs[index].duration?.resource)
      const least = Math.min(0, plain.leastCost())
      // The second call runs with a moved midpoint.
      for (const most of [1, 20]) {
        const [best] = pricer.price(prices, EXACT, most, Infinity)!
        expect((best?.reducedCost ?? 0) / typical, `seed ${seed}`).toBeCloseTo(least / typical, 9)
      }
      if (least < 0) negative++
    }
    expect(negative).toBeGreaterThan(150)
    expect(timeLanes).toEqual(new Set([undefined, 0, 1]))
  })

  it('returns only feasible paths, priced as the master prices them, in every stage and past 64 cuts', () => {
    let checked = 0
    for (const seed of seeds(100)) {
      const { pricer, prices, plain, typical, model, index } = setUp(seed, 7, 150)
      const cutless = randomPricing(problemOf(seed, 7), seed, { ngSize: 1 }).plain
      const coefficients = new Coefficients(
        model,
        prices.rankOneCuts.map(({ cut }) => cut),
        [],
      )
      for (const stage of [QUICK, NEAR, WIDE, LENIENT, EXACT]) {
        for (const { arcs, reducedCost } of pricer.price(prices, stage, 10, Infinity)!) {
          const { rows, values } = coefficients.ofColumn(createColumn(model, index, arcs))
          const penalty = rows.reduce((sum, row, entry) => {
            const { cut, penalty } = prices.rankOneCuts[row]
            return sum + values[entry] * (cut.kind === 'touch' ? -penalty : penalty)
          }, 0)
          expect(plain.costOf(arcs)! / typical, `seed ${seed}`).toBeCloseTo(reducedCost / typical, 9)
          expect((cutless.costOf(arcs)! + penalty) / typical, `seed ${seed}`).toBeCloseTo(reducedCost / typical, 9)
          checked++
        }
      }
    }
    expect(checked).toBeGreaterThan(500)
  })

  it('keeps every path below the threshold through elimination, and enumerates the cheapest on each set', () => {
    let eliminated = 0
    let enumerated = 0
    for (const seed of seeds(150)) {
      const pricing = setUp(seed, 6, seed % 4 < 2 ? 8 : 0)
      const { pricer, prices, model, index, plain, typical } = pricing
      const graph = model.graphs[index]
      const paths = elementaryPaths(pricing)
      const threshold = Math.min(...paths.map(({ cost }) => cost), 0) + 1.5 * typical
      const state = pricer.eliminate(prices, threshold, Infinity)!
      const pool = pricer.enumerate(prices, threshold, 10_000, Infinity)!
      const nameOf = (arcs: Int32Array) => `${createColumn(model, index, arcs).sets.toSorted()}`
      const costOf = (arcs: Int32Array) => createColumn(model, index, arcs).cost
      const listed = new Map(seeds(poolSize(pool)).map((route) => [nameOf(routeAt(pool, route)), routeAt(pool, route)]))
      expect(listed.size).toBe(poolSize(pool))
      for (const arcs of listed.values())
        expect(plain.costOf(arcs) ?? Infinity).toBeLessThan(threshold + 1e-9 * typical)

      for (const { arcs } of paths.filter(({ cost }) => cost < threshold - 1e-9 * typical)) {
        const [{ consumption, lower }] = graph.resources
        let consumed = lower[graph.source]
        for (const arc of arcs) {
          const position = state.openArcs.indexOf(arc)
          expect(state.from[position], `seed ${seed}`).toBeLessThanOrEqual(consumed)
          consumed = Math.max(lower[graph.heads[arc]], consumed + consumption[arc])
          expect(state.until[position], `seed ${seed}`).toBeGreaterThanOrEqual(consumed)
        }
        const isOnlyCheapest = paths.every(
          (other) => other.arcs === arcs || costOf(other.arcs) > costOf(arcs) || nameOf(other.arcs) !== nameOf(arcs),
        )
        if (isOnlyCheapest) expect(listed.get(nameOf(arcs)), `seed ${seed}`).toEqual(arcs)
      }
      eliminated += graph.tails.length - state.openArcs.length
      enumerated += listed.size
    }
    expect(eliminated).toBeGreaterThan(500)
    expect(enumerated).toBeGreaterThan(500)
  })

  it('gives up, rather than answer wrongly, when its work runs out', () => {
    const { pricer, prices } = setUp(3, 9, 0)
    expect(pricer.price(prices, EXACT, 5, 10)).toBeNull()
    expect(pricer.eliminate(prices, 1, 10)).toBeNull()
    expect(pricer.price(prices, EXACT, 5, Infinity)).not.toBeNull()
  })
})
