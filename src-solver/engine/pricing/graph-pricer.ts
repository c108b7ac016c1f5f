import { filterPool, type Pool, poolSize, routeAt, toPool } from '../enumeration/pool.ts'
import type { Prices } from '../master/duals.ts'
import { arcKey, type PreparedGraph, type PreparedModel } from '../model/prepared-model.ts'
import type { Settings } from '../settings.ts'
import { searchBothWays } from './bidirectional.ts'
import { BucketGrid } from './bucket-grid.ts'
import type { GraphImage } from './graph-image.ts'
import { closeArcs, fitsResources, type GraphState, wholeGraph } from './graph-state.ts'
import { GraphViews } from './graph-views.ts'
import type { Kernel } from './kernel-host.ts'
import { NEVER_USED } from './kernel/layout.ts'
import type { Neighbourhoods } from './neighbourhoods.ts'
import { addRouteCosts, arcCosts, rewardEntries, trackedCuts } from './reduced-costs.ts'
import { EXACT, FOCUSED, LENIENT, type Stage, WIDE } from './stages.ts'

export interface PricedPath {
  readonly arcs: Int32Array
  readonly reducedCost: number
}

const LABELS_PER_ROUTE = 2
const SPARE_LABELS = 10_000
/** A timed graph that is ordered by another resource, and whose exact pricing takes more work than this is narrowed first. */
const NARROWING_WORK = 1e7
/** Narrowing keeps the paths within at most this share of the mean dual of the best, and half as far above zero. */
const FOCUS_MARGIN = 0.4
/** The margin shrinks if searching what is left takes more than this share of the work of narrowing. */
const FOCUS_SHARE = 0.2
const LEAST_MARGIN = 1e-6

/** Runs the kernel's labelling searches on one graph. A search that runs out of work or memory returns null. */
export class GraphPricer {
  state: GraphState
  neighbourhoods: Neighbourhoods
  private readonly model: PreparedModel
  private readonly index: number
  private readonly graph: PreparedGraph
  private readonly kernel: Kernel
  private readonly settings: Settings
  private readonly grid: BucketGrid
  private latestViews: GraphViews | null = null
  private focusMargin: number = FOCUS_MARGIN / 4
  private exactWork: number = Infinity
  /** The most backward labels seen of late. */
  private mostLabels: number = 0
  /** Whether the longest duration is so loose that most passes do better without it. */
  private defersLimit: boolean

  constructor(model: PreparedModel, index: number, kernel: Kernel, settings: Settings, neighbourhoods: Neighbourhoods) {
    this.model = model
    this.index = index
    this.graph = model.graphs[index]
    this.kernel = kernel
    this.settings = settings
    this.neighbourhoods = neighbourhoods
    this.grid = new BucketGrid(this.graph.sets.length)
    this.state = wholeGraph(this.graph)
    this.defersLimit = this.graph.duration?.resource === 1 && Number.isFinite(this.graph.duration.longest)
  }

  /** Up to `most` paths of negative reduced cost, cheapest first. */
  price(prices: Prices, stage: Stage, most: number, workLimit: number): PricedPath[] | null {
    if (this.skips(stage)) return this.afterWork(0, [])
    const paths =
      this.isNarrowed && (stage === EXACT || stage === WIDE)
        ? this.narrowAndSearch(prices, stage, most, workLimit)
        : this.search(prices, stage, most, workLimit)
    if (stage === EXACT) this.exactWork = this.kernel.calls.workSpent()
    return paths
  }

  skips(stage: Stage): boolean {
    return stage === FOCUSED ? !this.views.hasFocus : stage === LENIENT && this.isNarrowed
  }

  private get isNarrowed(): boolean {
    return this.graph.duration?.resource === 1 && this.exactWork > NARROWING_WORK
  }

  /**
   * Elimination costs little more than one search, and less where it may ignore a loose longest duration. What it leaves
   * holds the best paths, and most of those that the next duals will favour.
   */
  private narrowAndSearch(prices: Prices, stage: Stage, most: number, workLimit: number): PricedPath[] | null {
    const { calls } = this.kernel
    const margin = (this.focusMargin * Math.abs(prices.value)) / Math.max(1, this.model.setCount) + LEAST_MARGIN
    let work = 0
    let paths: PricedPath[] | null = null
    // Near the best path there may be none but those that last too long, and a second try then keeps all negative ones.
    for (const aboveBest of [margin, Infinity]) {
      const focus = this.narrow(prices, stage, margin / 2, aboveBest, workLimit - work)
      work += calls.workSpent()
      if (!focus) return this.afterWork(work, null)
      this.grid.learn(stage, { forward: calls.firstHalfCount(), backward: calls.secondHalfCount() })
      this.views.focusOn(focus.state)
      paths = this.search(prices, FOCUSED, most, workLimit - work)
      const share = calls.workSpent() / work
      this.focusMargin = Math.min(FOCUS_MARGIN, this.focusMargin * (share > FOCUS_SHARE ? 0.3 : 1.5))
      if (aboveBest === Infinity && share > 1) this.defersLimit = false
      work += calls.workSpent()
      if (!paths || stage !== EXACT || (paths[0]?.reducedCost ?? 0) < focus.threshold) break
    }
    return this.afterWork(work, paths)
  }

  /** Lets the kernel report several calls as one. */
  private afterWork<Result>(work: number, result: Result): Result {
    this.kernel.renewBudget(Infinity)
    this.kernel.calls.spendMany(work)
    return result
  }

  private search(prices: Prices, stage: Stage, most: number, workLimit: number): PricedPath[] | null {
    const { calls } = this.kernel
    const offset = this.pathOffset(prices)
    const image = this.views.image(stage.extent)
    const search = {
      ...this.open(image, prices, workLimit),
      stage: stage.dominance,
      layers: this.grid.layersFor(stage),
      midpoint: this.grid.midpoint(image),
      threshold: -offset,
      most,
      workLimit,
      isSymmetric: image.isSymmetric,
    }
    const labels = searchBothWays(this.kernel, search, this.mostLabels)
    if (!labels) return null
    this.mostLabels = Math.max(0.9 * this.mostLabels, labels.backward)
    this.grid.learn(stage, labels)
    const paths = this.kernel.readPaths()
    return Array.from({ length: poolSize(paths) }, (_, path) => ({
      arcs: routeAt(paths, path),
      reducedCost: calls.resultCost(path) + offset,
    })).sort((first, second) => first.reducedCost - second.reducedCost)
  }

  /** The state without what no path of reduced cost below `threshold` needs. */
  eliminate(prices: Prices, threshold: number, workLimit: number): GraphState | null {
    return this.narrow(prices, EXACT, threshold, Infinity, workLimit)?.state ?? null
  }

  /** With a finite `margin`, the threshold falls to that far above the best path. */
  private narrow(
    prices: Prices,
    stage: Stage,
    threshold: number,
    margin: number,
    workLimit: number,
  ): { state: GraphState; threshold: number } | null {
    const { kernel, graph, state } = this
    const image = this.views.image('whole')
    this.open(image, prices, workLimit)
    kernel.forgetResident()
    const unused = new Int32Array(graph.tails.length).fill(NEVER_USED)
    const addresses = [kernel.write(unused), kernel.write(unused)] as const
    const offset = this.pathOffset(prices)
    const limit = kernel.calls.findUsefulArcs(
      stage.dominance,
      this.grid.layersFor(stage),
      this.grid.midpoint(image),
      threshold - offset,
      margin,
      ...addresses,
      !this.defersLimit,
    )
    if (kernel.calls.isOverBudget()) return null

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
    const isUnused = (arc: number): boolean => forward[arc] === NEVER_USED || backwardUse(arc) === NEVER_USED
    return { state: closeArcs(narrowed, isUnused), threshold: limit + offset }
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
        this.grid.layersFor(EXACT),
        this.grid.midpoint(this.views.image('whole')),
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

  private get views(): GraphViews {
    const { model, graph, state, neighbourhoods, settings } = this
    if (this.latestViews?.state !== state || this.latestViews.neighbourhoods !== neighbourhoods)
      this.latestViews = new GraphViews(model, graph, state, neighbourhoods, settings.symmetry)
    return this.latestViews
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
}
