import type { Draft, Moves, Tools } from '../../variants/annealing.ts'
import type { PackingPlan, PackingProblem } from '../problems/packing.ts'

interface Bin {
  readonly items: readonly number[]
  readonly loads: readonly number[]
  /** The mean share of the capacities that is used. */
  readonly fill: number
}

interface Packing extends Draft {
  readonly bins: readonly Bin[]
}

const MOST_EMPTIED = 4
/** How far an item's size may be misjudged when the largest go first. */
const NOISE = 0.6
/** The changes in the sum of squared fills that annealing should weigh. */
const FILL_STEP = 0.02

/** Empties a few bins and packs their items by best fit. Among packings of as many bins, uneven ones lead to fewer. */
export function packingMoves({
  capacities,
  sizes,
}: PackingProblem): Moves<PackingPlan, Packing> & { bestFit(): Packing } {
  const shares = sizes.map(
    (size) => size.reduce((sum, part, at) => sum + part / (capacities[at] || 1), 0) / size.length,
  )
  const empty: Bin = { items: [], loads: capacities.map(() => 0), fill: 0 }
  const withItem = ({ items, loads, fill }: Bin, item: number): Bin => ({
    items: [...items, item],
    loads: loads.map((load, at) => load + sizes[item][at]),
    fill: fill + shares[item],
  })

  function pack(bins: Bin[], items: readonly number[], tools?: Tools): Packing {
    const keyed = items.map((item) => ({ item, key: shares[item] * (1 + NOISE * (tools?.random.fraction() ?? 0)) }))
    for (const { item } of keyed.sort((first, second) => second.key - first.key)) {
      const fits = (load: number, at: number): boolean => load + sizes[item][at] <= capacities[at]
      let best = bins.length
      for (let bin = 0; bin < bins.length; bin++)
        if ((best === bins.length || bins[bin].fill > bins[best].fill) && bins[bin].loads.every(fits)) best = bin
      bins[best] = withItem(bins[best] ?? empty, item)
    }
    if (tools) tools.meter.work += items.length * (bins.length + 10)
    const unevenness = bins.reduce((sum, { fill }) => sum + fill ** 2, 0)
    return { bins, unserved: [], cost: bins.length - unevenness / (sizes.length + 1) }
  }

  const bestFit = (): Packing => pack([], [...sizes.keys()])
  return {
    size: sizes.length,
    serve: 'all',
    legCost: FILL_STEP / (sizes.length + 1),
    bestFit,
    construct: bestFit,
    change({ bins }, tools) {
      const { random } = tools
      const emptied = new Set(
        Array.from({ length: 1 + random.below(MOST_EMPTIED) }, () => bins[random.below(bins.length)]),
      )
      emptied.add(bins.reduce((emptiest, bin) => (bin.fill < emptiest.fill ? bin : emptiest)))
      return pack(
        bins.filter((bin) => !emptied.has(bin)),
        [...emptied].flatMap(({ items }) => items),
        tools,
      )
    },
    fromPlan: (plan) =>
      pack(
        plan.bins.flatMap((items) => (items.length > 0 ? items.reduce(withItem, empty) : [])),
        [],
      ),
    toPlan: ({ bins }) => ({ bins: bins.map(({ items }) => items) }),
  }
}
