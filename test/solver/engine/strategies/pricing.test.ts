import { describe, expect, it } from 'vitest'
import { EXACT } from '../../../../src-solver/engine/pricing/stages.ts'
import { DEFAULT_SETTINGS } from '../../../../src-solver/engine/settings.ts'
import { Statistics } from '../../../../src-solver/engine/statistics.ts'
import { augment } from '../../../../src-solver/engine/strategies/augmentation.ts'
import type { Follower } from '../../../../src-solver/engine/strategies/followers.ts'
import { Labelling } from '../../../../src-solver/engine/strategies/labelling/labelling.ts'
import type { Augmentation, Strategies } from '../../../../src-solver/engine/strategies/options.ts'
import { StrategicPricer } from '../../../../src-solver/engine/strategies/strategic-pricer.ts'
import { ROUNDS } from '../../../support/exact.ts'
import { type Label, PlainLabelling } from '../../../support/plain-labelling.ts'
import { randomPricing } from '../../../support/random-pricing.ts'
import { randomProblem, RULES } from '../../../support/random-problem.ts'

const AUGMENTATIONS: Augmentation[] = ['cycles', 'most-repeated', 'all-most-repeated', 'all-repeated', 'all-paths']
const seeds = (count: number) => [...Array(count * ROUNDS).keys()]

/** Random duals on a problem with any rules, and in turn with rank-1 cuts, touch cuts and tokens. */
function setUp(seed: number, ngSize: number, strategies: Partial<Strategies>) {
  const problem = randomProblem(seed, seed % 3 === 0 ? { customers: 6 } : { customers: 5, rules: RULES })
  const options = {
    ngSize,
    cuts: seed % 2 ? 8 : 0,
    tokens: seed % 7 === 0 ? 2 : 0,
    touchShare: seed % 4 === 1 ? 0.4 : 0,
  }
  const pricing = randomPricing(problem, seed, options)
  const strategic = new StrategicPricer(pricing.model, { ...DEFAULT_SETTINGS, ...strategies }, new Statistics())
  const price = (workLimit = Infinity) => strategic.price(pricing.index, pricing.pricer, pricing.prices, 10, workLimit)
  return { ...pricing, strategic, price }
}

type Pricing = ReturnType<typeof setUp>

/** Holds the paths found against a search that compares only labels whose `stateOf` their sequence of sets is the same. */
function expectCheapest(
  { model, index, prices, typical, pricer, price }: Pricing,
  rule: {
    mayGoOn: (tasks: number[]) => boolean
    mayEnd?: (tasks: number[]) => boolean
    stateOf: (tasks: number[]) => string
  },
  label: string,
): boolean {
  const plain = new PlainLabelling(model, index, pricer.neighbourhoods, prices)
  const { sink, headSets, sets } = model.graphs[index]
  const leaving = [...sets.keys()].map((vertex) => plain.arcsFrom(vertex))
  const tasksOf = (arcs: Iterable<number>) =>
    [...arcs].map((arc) => headSets[arc]).filter((set) => set < model.elementarySetCount)
  const kept = new Map<string, Label[]>()
  let least = 0
  const waiting = [{ at: plain.root, arcs: [] as number[] }]
  for (const { at, arcs } of waiting) {
    for (const arc of leaving[at.vertex]) {
      const next = plain.extend(at, arc)
      const tasks = tasksOf([...arcs, arc])
      if (!next || !rule.mayGoOn(tasks)) continue
      if (next.vertex === sink && (rule.mayEnd?.(tasks) ?? true)) least = Math.min(least, next.cost)
      const state = `${next.vertex} ${rule.stateOf(tasks)}`
      const rivals = kept.get(state) ?? []
      if (rivals.some((rival) => plain.dominates(rival, next))) continue
      kept.set(state, [...rivals, next])
      waiting.push({ at: next, arcs: [...arcs, arc] })
    }
  }
  const paths = price()!
  expect((paths[0]?.reducedCost ?? 0) / typical, label).toBeCloseTo(least / typical, 9)
  for (const { arcs, reducedCost } of paths) {
    const tasks = tasksOf(arcs)
    expect(plain.costOf(arcs)! / typical, label).toBeCloseTo(reducedCost / typical, 9)
    expect(
      tasks.every((_, last) => rule.mayGoOn(tasks.slice(0, last + 1))),
      label,
    ).toBe(true)
  }
  return least < 0
}

describe('pricing by strategy', () => {
  it('finds the cheapest elementary path under every policy, with and without completion bounds', () => {
    const rule = {
      mayGoOn: (tasks: number[]) => new Set(tasks).size === tasks.length,
      stateOf: (tasks: number[]) => `${tasks.toSorted()}`,
    }
    const negative = seeds(60).filter((seed) => {
      const strategies = {
        augmentation: AUGMENTATIONS[seed % 5],
        completionBounds: seed % 11 > 2,
        prefixTree: seed % 13 < 3,
      }
      return expectCheapest(setUp(seed, 1, { pathRelaxation: 'elementary', ...strategies }), rule, `seed ${seed}`)
    })
    expect(negative.length).toBeGreaterThan(25)
  })

  it("reaches the kernel's ng minimum decrementally", () => {
    for (const seed of seeds(60)) {
      const strategies = { pathRelaxation: 'decremental-ng', augmentation: AUGMENTATIONS[seed % 5] } as const
      const { pricer, prices, price, typical } = setUp(seed, 2 + (seed % 3), strategies)
      const [wanted, found] = [pricer.price(prices, EXACT, 1, Infinity)!, price()!].map(
        ([best]) => best?.reducedCost ?? 0,
      )
      expect(found / typical, `seed ${seed}`).toBeCloseTo(wanted / typical, 9)
    }
  })

  it('finds the cheapest path without k-cycles, also under follower decisions', () => {
    const negative = seeds(60).filter((seed) => {
      const cycleLength = 1 + (seed % 4)
      const pricing = setUp(seed, 1, { cycleLength })
      const followers: Follower[] = [
        { kind: 'adjacency', follows: false, first: 0, second: 1 },
        { kind: 'adjacency', follows: true, first: 2, second: 3 },
      ]
      const isBranched = seed % 5 < 2
      if (isBranched) pricing.pricer.state = { ...pricing.pricer.state, followers }
      const unpaired = (tasks: number[]) => tasks.join('').replace(/23|32/g, '-')
      const rule = {
        mayGoOn: (tasks: number[]) =>
          !tasks.slice(-cycleLength - 1, -1).includes(tasks.at(-1)!) &&
          !(isBranched && /01|10|[23]./.test(unpaired(tasks))),
        mayEnd: (tasks: number[]) => !(isBranched && /[23]/.test(unpaired(tasks))),
        stateOf: (tasks: number[]) => `${tasks.slice(-cycleLength)} ${/[23]$/.test(unpaired(tasks))}`,
      }
      return expectCheapest(pricing, rule, `seed ${seed}`)
    })
    expect(negative.length).toBeGreaterThan(25)
  })

  it('keeps the same labels in a prefix tree as in lists', () => {
    let count = 0
    for (const seed of seeds(60)) {
      const { strategic, index, pricer, prices } = setUp(seed, 3 + (seed % 5), { cycleLength: seed % 5 === 0 ? 3 : 0 })
      const [inLists, inTrees] = [false, true].map((prefixTree) => {
        const labelling = new Labelling({ ...strategic.searchFor(index, pricer, prices, 10), prefixTree })
        labelling.run(Infinity)
        return labelling.settled.map((label) => `${labelling.labels.arcsOf(label)}`)
      })
      expect(inTrees, `seed ${seed}`).toEqual(inLists)
      count += inLists.length
    }
    expect(count).toBeGreaterThan(2000)
  })

  it('gives up, rather than answer wrongly, when its work runs out', () => {
    const { price } = setUp(3, 4, { pathRelaxation: 'elementary' })
    expect([price(10), price() === null]).toEqual([null, false])
  })
})

describe('augmentation', () => {
  const cycle = (set: number, ...between: number[]) => ({ set, between })
  const cycles = [[cycle(0, 1), cycle(1, 0), cycle(0, 1), cycle(1, 0), cycle(2, 3)], [cycle(3, 2)]]

  it.each<[Augmentation, string]>([
    ['cycles', '01 10 2 32 4'],
    ['most-repeated', '0 10 20 30 40'],
    ['all-most-repeated', '01 10 201 301 401'],
    ['all-repeated', '012 102 201 3012 4012'],
    ['all-paths', '0123 1023 2013 3012 40123'],
  ])('by %s', (policy, expected) => {
    const grown = augment([[0], [1], [2], [3], [4]], () => true, policy, cycles)
    expect(grown.map((neighbours) => neighbours.join('')).join(' ')).toBe(expected)
  })
})
