// Decremental state-space relaxation with completion bounds (Martinelli, Pecin and Poggi 2014, 4.2). Sets start out
// remembering only themselves, and gain memory until the cheapest path is legal.
import { createColumn } from '../model/column.ts'
import type { PreparedModel } from '../model/prepared-model.ts'
import type { PricedPath } from '../pricing/graph-pricer.ts'
import type { Neighbourhoods } from '../pricing/neighbourhoods.ts'
import type { Statistics } from '../statistics.ts'
import { augment, illegalCycles, type Target } from './augmentation.ts'
import { byCost, runSearch, type Search } from './labelling/labelling.ts'
import { reversed } from './labelling/network.ts'
import type { Strategies } from './options.ts'

/** A round looks at this many paths at least, since many have cycles. */
const FEWEST_PATHS = 50
/** With this many legal paths in hand, later rounds look only for better ones. */
const ENOUGH_PATHS = 30

export class DecrementalPricing {
  private readonly model: PreparedModel
  private readonly strategies: Strategies
  private readonly statistics: Statistics
  /** Per graph, the memory that its last pricing ended with, and the work of the last that began with none. */
  private readonly learnt: Map<number, { memory: Neighbourhoods; workAfresh: number }> = new Map()

  constructor(model: PreparedModel, strategies: Strategies, statistics: Statistics) {
    this.model = model
    this.strategies = strategies
    this.statistics = statistics
  }

  /** The duals change little between calls, so what the last one learnt is tried first, for as long as that pays. */
  price(graph: number, aim: Search, lastWork: number): PricedPath[] | null {
    const { statistics, strategies } = this
    const target: Target =
      strategies.pathRelaxation === 'elementary'
        ? () => true
        : (keeper, set) => aim.neighbourhoods[keeper].includes(set)
    const learnt = this.learnt.get(graph)
    if (learnt) {
      const neighbourhoods = learnt.memory.map((sets, keeper) => sets.filter((set) => target(keeper, set)))
      const limit = Math.min(lastWork, statistics.work + learnt.workAfresh)
      const found = this.tighten(graph, { ...aim, neighbourhoods }, target, limit)
      if (found) {
        learnt.memory = found.memory
        return found.paths
      }
    }
    const firstWork = statistics.work
    const neighbourhoods = aim.neighbourhoods.map((sets) => sets.slice(0, 1))
    const found = this.tighten(graph, { ...aim, neighbourhoods }, target, lastWork)
    // Memory that every set holds is too dear for a first round, which has no completion bounds.
    if (found && strategies.augmentation === 'cycles')
      this.learnt.set(graph, { memory: found.memory, workAfresh: statistics.work - firstWork })
    return found && found.paths
  }

  private tighten(
    graph: number,
    first: Search,
    target: Target,
    lastWork: number,
  ): { paths: PricedPath[]; memory: Neighbourhoods } | null {
    const { model, strategies, statistics } = this
    const backward = strategies.completionBounds ? reversed(first.network) : null
    const legal = new Map<number, PricedPath>()
    let search: Search = { ...first, most: Math.max(first.most, FEWEST_PATHS) }
    for (;;) {
      const forward = runSearch(search, statistics, lastWork)
      if (!forward) return null
      const cycles = forward.paths.map((path) => {
        const { sets, key } = createColumn(model, graph, path.arcs)
        const illegal = illegalCycles(model, target, sets)
        if (illegal.length === 0 && path.reducedCost < (legal.get(key)?.reducedCost ?? 0)) legal.set(key, path)
        return illegal
      })
      const paths = [...legal.values()].sort(byCost).slice(0, first.most)
      if (cycles.length === 0 || cycles[0].length === 0) return { paths, memory: search.neighbourhoods }
      statistics.count('augmentations')
      search = {
        ...search,
        neighbourhoods: augment(search.neighbourhoods, target, strategies.augmentation, cycles),
        threshold: paths.length >= Math.min(first.most, ENOUGH_PATHS) ? paths[0].reducedCost : 0,
      }
      if (!backward) continue
      const bounding = { ...search, network: backward, traits: [], loops: null, bounds: forward.bounds, most: 0 }
      const found = runSearch(bounding, statistics, lastWork)
      if (!found) return null
      search = { ...search, bounds: found.bounds }
    }
  }
}
