import type { Prices } from '../master/duals.ts'
import { createColumn, isElementary } from '../model/column.ts'
import type { PreparedModel } from '../model/prepared-model.ts'
import type { GraphPricer, PricedPath } from '../pricing/graph-pricer.ts'
import type { GraphState } from '../pricing/graph-state.ts'
import { arcCosts, rewardEntries, trackedCuts } from '../pricing/reduced-costs.ts'
import { sparsify } from '../pricing/sparse-graph.ts'
import type { Stage } from '../pricing/stages.ts'
import type { Settings } from '../settings.ts'
import type { Statistics } from '../statistics.ts'
import { DecrementalPricing } from './decremental.ts'
import { byCost, runSearch, type Search } from './labelling/labelling.ts'
import { LoopRule } from './labelling/loops.ts'
import { toNetwork } from './labelling/network.ts'
import { cutTrait, durationTrait, tokenTrait, type Trait } from './labelling/traits.ts'

/** A graph as it stands in the node in hand. */
type Standing = Pick<GraphPricer, 'state' | 'neighbourhoods'>

/** The share of the kernel's paths that must be allowed for them to do. */
const FAIR_YIELD = 0.25
/** Of the sparse graph for heuristic labelling. */
const DEGREE = 12
const WORK_PER_ARC = 60

/** Exact pricing in place of the kernel's, where a strategy asks for other paths than ng-paths or for other labels. */
export class StrategicPricer {
  private readonly model: PreparedModel
  private readonly settings: Settings
  private readonly statistics: Statistics
  private readonly decremental: DecrementalPricing
  private readonly sparseStates: WeakMap<GraphState, GraphState> = new WeakMap()

  constructor(model: PreparedModel, settings: Settings, statistics: Statistics) {
    this.model = model
    this.settings = settings
    this.statistics = statistics
    this.decremental = new DecrementalPricing(model, settings, statistics)
  }

  takesOver({ followers }: GraphState): boolean {
    const { pathRelaxation, cycleLength, prefixTree } = this.settings
    return pathRelaxation !== 'ng' || cycleLength > 0 || prefixTree || followers !== undefined
  }

  /**
   * The kernel's heuristic stages still run. Of their paths this keeps those that the strategy allows, and if they are
   * few it labels heuristically itself (Martinelli, Pecin and Poggi 2014, 4.3).
   */
  sift(
    graph: number,
    standing: Standing,
    prices: Prices,
    { extent }: Stage,
    paths: readonly PricedPath[],
    workLimit: number,
  ): PricedPath[] {
    const { model, statistics } = this
    const mustBeElementary = this.settings.pathRelaxation === 'elementary'
    const loops = this.loopRule(graph, standing.state)
    const allowed = paths.filter(
      ({ arcs }) =>
        (loops?.allows(arcs) ?? true) && (!mustBeElementary || isElementary(model, createColumn(model, graph, arcs))),
    )
    if (allowed.length >= FAIR_YIELD * paths.length) return allowed
    const state = extent === 'whole' ? standing.state : this.sparseState(graph, standing.state)
    const everySet = [...Array(model.elementarySetCount).keys()]
    const neighbourhoods = standing.neighbourhoods.map((neighbours) => (mustBeElementary ? everySet : neighbours))
    const search = this.searchFor(graph, { state, neighbourhoods }, prices, paths.length)
    const own = runSearch({ ...search, isHeuristic: true }, statistics, statistics.work + workLimit)?.paths ?? []
    return [...allowed, ...own].sort(byCost)
  }

  /** Up to `most` paths of negative reduced cost, the cheapest of all first. Null if it runs out of work or memory. */
  price(graph: number, standing: Standing, prices: Prices, most: number, workLimit: number): PricedPath[] | null {
    const lastWork = this.statistics.work + workLimit
    const search = this.searchFor(graph, standing, prices, most)
    if (this.settings.pathRelaxation === 'ng') return runSearch(search, this.statistics, lastWork)?.paths ?? null
    return this.decremental.price(graph, search, lastWork)
  }

  searchFor(index: number, { state, neighbourhoods }: Standing, prices: Prices, most: number): Search {
    const { model, settings } = this
    const graph = model.graphs[index]
    const costs = arcCosts(model, index, state.openArcs, prices)
    rewardEntries(model, index, state.openArcs, prices, costs)
    const network = toNetwork(
      model,
      graph,
      state,
      costs,
      graph.pathCost * model.costScale - prices.rewards[graph.countVariable],
    )
    const traits: Trait[] = []
    if (graph.tokens) traits.push(tokenTrait(graph, graph.tokens, state.relaxedTokens ?? [], network))
    if (graph.duration) traits.push(durationTrait(graph, graph.duration, model.costScale))
    if (prices.rankOneCuts.length > 0) traits.push(cutTrait(graph, index, trackedCuts(prices, index)))
    this.statistics.work += WORK_PER_ARC * graph.tails.length
    return {
      network,
      neighbourhoods,
      elementarySetCount: model.elementarySetCount,
      traits,
      loops: this.loopRule(index, state),
      prefixTree: settings.prefixTree,
      isHeuristic: false,
      bounds: null,
      threshold: 0,
      most,
      memoryBytes: settings.memoryBytes / 4,
    }
  }

  private sparseState(graph: number, whole: GraphState): GraphState {
    const sparse = this.sparseStates.get(whole) ?? sparsify(this.model, this.model.graphs[graph], whole, DEGREE)
    this.sparseStates.set(whole, sparse)
    return sparse
  }

  private loopRule(graph: number, { followers }: GraphState): LoopRule | null {
    const { cycleLength } = this.settings
    return cycleLength > 0 || followers ? new LoopRule(this.model, graph, cycleLength, followers ?? []) : null
  }
}
