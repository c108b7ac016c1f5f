import { filterPool, type Pool, poolSize, routeAt, toPool } from '../enumeration/pool.ts'
import type { Prices } from '../master/duals.ts'
import { arcKey, type PreparedGraph, type PreparedModel } from '../model/prepared-model.ts'
import type { Settings } from '../settings.ts'
import { type LabelCounts, type Search, searchBothWays } from './bidirectional.ts'
import { buildImage, type GraphImage } from './graph-image.ts'
import { closeArcs, fitsResources, type GraphState, wholeGraph } from './graph-state.ts'
import type { Kernel } from './kernel-host.ts'
import { NEVER_USED } from './kernel/layout.ts'
import { searchLimitLast } from './limit-last.ts'
import type { Neighbourhoods } from './neighbourhoods.ts'
import { addRouteCosts, arcCosts, rewardEntries, trackedCuts } from './reduced-costs.ts'
import { sparsify } from './sparse-graph.ts'
import { EXACT, QUICK, type Stage } from './stages.ts'

export interface PricedPath {
  readonly arcs: Int32Array
  readonly reducedCost: number
}

const LABELS_PER_ROUTE = 2
const SPARE_LABELS = 10_000
const SPARSE_DEGREE = 12
const COARSE_LAYERS = 48
const FEWEST_LAYERS = 48
const LABELS_PER_BUCKET = 6
const MOST_LAYERS = 1024
const IMBALANCE = 1.2
const HEURISTIC_IMBALANCE = 2
const MIDPOINT_STEP = 0.05
/** If the pass that heeds the longest duration takes more of the work than this, the limit is not loose after all. */
const LOOSE_LIMIT_SHARE = 0.7

/** Runs the kernel's labelling searches on one graph. A search that runs out of work or memory returns null. */
export class GraphPricer {
  state: GraphState
  neighbourhoods: Neighbourhoods
  private readonly model: PreparedModel
  private readonly index: number
  private readonly graph: PreparedGraph
  private readonly kernel: Kernel
  private readonly settings: Settings
  private built: { state: GraphState; neighbourhoods: Neighbourhoods; whole?: GraphImage; sparse?: GraphImage } | null =
    null
  private layers: number = FEWEST_LAYERS
  /** The most backward labels seen of late. */
  private mostLabels: number = 0
  /** Where the two directions meet, as a share of the first resource's range. */
  private meeting: number = 0.5
  /** Whether the longest duration is so loose that most passes do better without it. */
  private defersLimit: boolean

  constructor(model: PreparedModel, index: number, kernel: Kernel, settings: Settings, neighbourhoods: Neighbourhoods) {
    this.model = model
    this.index = index
    this.graph = model.graphs[index]
    this.kernel = kernel
    this.settings = settings
    this.neighbourhoods = neighbourhoods
    this.state = wholeGraph(this.graph)
    this.defersLimit = this.graph.duration?.resource === 1 && Number.isFinite(this.graph.duration.longest)
  }

  /** Up to `most` paths of negative reduced cost, cheapest first. */
  price(prices: Prices, stage: Stage, most: number, workLimit: number): PricedPath[] | null {
    const { calls } = this.kernel
    const offset = this.pathOffset(prices)
    const image = this.image(stage.extent)
    const search = {
      ...this.open(image, prices, workLimit),
      stage: stage.dominance,
      layers: stage === QUICK ? COARSE_LAYERS : this.layers,
      midpoint: this.midpoint(image),
      threshold: -offset,
      most,
      workLimit,
      isSymmetric: image.isSymmetric,
    }
    const labels = stage === EXACT ? this.searchExactly(search) : searchBothWays(this.kernel, search, this.mostLabels)
    if (!labels) return null
    this.mostLabels = Math.max(0.9 * this.mostLabels, labels.backward)
    if (stage !== QUICK) this.balance(labels, stage === EXACT ? IMBALANCE : HEURISTIC_IMBALANCE)
    if (stage === EXACT) this.resizeBuckets(labels)
    const paths = this.kernel.readPaths()
    return Array.from({ length: poolSize(paths) }, (_, path) => ({
      arcs: routeAt(paths, path),
      reducedCost: calls.resultCost(path) + offset,
    })).sort((first, second) => first.reducedCost - second.reducedCost)
  }

  /** The state without what no path of reduced cost below `threshold` needs. */
  eliminate(prices: Prices, threshold: number, workLimit: number): GraphState | null {
    const { kernel, graph, state } = this
    const image = this.image('whole')
    this.open(image, prices, workLimit)
    kernel.forgetResident()
    const unused = new Int32Array(graph.tails.length).fill(NEVER_USED)
    const addresses = [kernel.write(unused), kernel.write(unused)] as const
    const limit = threshold - this.pathOffset(prices)
    if (!kernel.calls.findUsefulArcs(this.layers, this.midpoint(image), limit, ...addresses, !this.defersLimit))
      return null

    const [forward, backward] = addresses.map((address) => kernel.readIntegers(address, unused.length))
    const { isSymmetric, highest } = image
    const backwardUse = (arc: number): number =>
      isSymmetric && graph.twins ? forward[graph.twins[arc]] : backward[arc]
    const narrowed = {
      ...state,
      from: state.openArcs.map((arc, position) => Math.max(state.from[position], forward[arc])),
      until: state.openArcs.map((arc, position) =>
        Math.min(state.until[position], (isSymmetric ? highest : 0) - backwardUse(arc)),
      ),
    }
    return closeArcs(narrowed, (arc) => forward[arc] === NEVER_USED || backwardUse(arc) === NEVER_USED)
  }

  /** Lists the routes below `threshold`. It follows a successful {@link eliminate} at these prices and no lower threshold. */
  enumerate(prices: Prices, threshold: number, mostRoutes: number, workLimit: number): Pool | null {
    const { kernel, graph } = this
    const weights = new Float64Array(2 * graph.tails.length)
    for (const arc of this.state.openArcs) {
      weights[2 * arc] = graph.costs[arc] * this.model.costScale
      weights[2 * arc + 1] = arcKey(graph, arc)
    }
    kernel.renewBudget(workLimit)
    const limit = threshold - this.pathOffset(prices)
    const address = kernel.write(weights)
    if (
      !kernel.calls.enumerate(
        this.layers,
        this.midpoint(this.image('whole')),
        limit,
        address,
        kernel.write(graph.marks ?? graph.sets.map(() => -1)),
        LABELS_PER_ROUTE * mostRoutes + SPARE_LABELS,
        mostRoutes,
      )
    )
      return null
    const pool = toPool(graph, kernel.readPaths())
    const lazy = graph.resources.filter((resource) => resource.lazy)
    return lazy.length === 0 ? pool : filterPool(pool, (route) => fitsResources(graph, lazy, routeAt(pool, route)))
  }

  /** The reduced cost of each route. One that reaches `enough` may be given lower than it is. */
  pricePool(pool: Pool, prices: Prices, enough: number): Float64Array {
    const { kernel } = this
    const offset = this.pathOffset(prices)
    const [starts, arcs, headSets] = kernel.begin([pool.starts, pool.arcs, this.graph.headSets], Infinity)
    const ofArcs = kernel.write(arcCosts(this.model, this.index, this.state.openArcs, prices))
    kernel.loadCuts(trackedCuts(prices, this.index), this.model.setCount, null)
    const address = kernel.calls.allocate(8 * poolSize(pool))
    // Extended cuts lower a cost, so with them none is high enough to stop at.
    const stopAt = prices.extendedCuts.length > 0 ? Infinity : enough - offset
    kernel.calls.pricePool(poolSize(pool), starts, arcs, headSets, ofArcs, stopAt, address)
    const costs = kernel.readDoubles(address, poolSize(pool))
    for (let route = 0; route < costs.length; route++) costs[route] += offset
    addRouteCosts(this.model, this.index, pool, prices, enough, costs)
    return costs
  }

  private searchExactly(search: Search): LabelCounts | null {
    if (!this.defersLimit) return searchBothWays(this.kernel, search, this.mostLabels)
    const outcome = searchLimitLast(this.kernel, search)
    if (outcome && outcome.lastShare > LOOSE_LIMIT_SHARE) this.defersLimit = false
    return outcome
  }

  private image(extent: Stage['extent']): GraphImage {
    const { graph, state, neighbourhoods } = this
    if (this.built?.state !== state || this.built.neighbourhoods !== neighbourhoods)
      this.built = { state, neighbourhoods }
    this.built[extent] ??= buildImage(
      this.model,
      graph,
      extent === 'whole' ? state : sparsify(this.model, graph, state, SPARSE_DEGREE),
      neighbourhoods,
      this.settings.symmetry,
    )
    return this.built[extent]
  }

  private midpoint({ lowest, highest, isSymmetric }: GraphImage): number {
    return Math.floor(lowest + (highest - lowest) * (isSymmetric ? 0.5 : this.meeting))
  }

  private pathOffset({ rewards }: Prices): number {
    return this.graph.pathCost * this.model.costScale - rewards[this.graph.countVariable]
  }

  private open({ words }: GraphImage, prices: Prices, workLimit: number): { image: number; cuts: number } {
    const { kernel } = this
    const [image] = kernel.begin([words], workLimit)
    kernel.calls.openGraph(image)
    const costs = arcCosts(this.model, this.index, this.state.openArcs, prices)
    rewardEntries(this.model, this.index, this.state.openArcs, prices, costs)
    kernel.calls.setArcCosts(kernel.write(costs))
    return { image, cuts: kernel.loadCuts(trackedCuts(prices, this.index), this.model.setCount, this.index) }
  }

  /** Moves the midpoint towards the lighter direction, and further the lighter it is. */
  private balance({ forward, backward }: LabelCounts, tolerated: number): void {
    const imbalance = (1 + Math.max(forward, backward)) / (1 + Math.min(forward, backward))
    if (imbalance <= tolerated) return
    const step = MIDPOINT_STEP * Math.max(1, Math.log(imbalance))
    this.meeting += forward > backward ? -this.meeting * step : (1 - this.meeting) * step
  }

  /** Keeps buckets at a few labels each. */
  private resizeBuckets({ forward, backward }: LabelCounts): void {
    const perVertex = Math.max(forward, backward) / this.graph.sets.length / LABELS_PER_BUCKET
    this.layers = Math.round(Math.min(MOST_LAYERS, Math.max(FEWEST_LAYERS, perVertex)))
  }
}
