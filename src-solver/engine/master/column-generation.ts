import { type Column, createColumn, type UsedColumn } from '../model/column.ts'
import type { Model } from '../model/model.ts'
import type { PricedPath } from '../pricing/graph-pricer.ts'
import { EXACT, FOCUSED, LENIENT, NEAR, QUICK, type Stage, stageAfter, WIDE } from '../pricing/stages.ts'
import { subgradient, turnTowards } from '../strategies/directional-smoothing.ts'
import { DualPenalty } from '../strategies/dual-penalty.ts'
import type { Workspace } from '../workspace.ts'
import { dot, type Entries } from './coefficients.ts'
import { type Prices, toPrices } from './duals.ts'
import { enforceLazyResources } from './lazy-resources.ts'
import type { MasterSolution } from './master.ts'
import type { Row } from './rows.ts'
import { Smoothing } from './smoothing.ts'
import { isWhole, toSolution } from './solution.ts'

/** Duals and the exact pricing minima at them, which together prove a bound (Sadykov, Uchoa and Pessoa 2021, 4). */
export interface Certificate {
  readonly prices: Prices
  /** Per graph, at most zero. */
  readonly minima: readonly number[]
  readonly bound: number
}

export type Outcome =
  | { readonly kind: 'converged'; readonly solution: MasterSolution; readonly certificate: Certificate }
  /** The bound passed the cutoff. */
  | { readonly kind: 'pruned' }
  /** Labelling ran out of work or memory, which proves nothing. */
  | { readonly kind: 'abandoned' }

const IMPROVING = -1e-6
/** Pricing finds this many times the columns wanted, so that unlike ones can be chosen. */
const SURPLUS = 4
/** After the first few, a path is passed over if better ones leave less than this share of it fresh. */
const LEAST_NOVELTY = 0.05
const ALWAYS_ADDED = 10
/** A stage is spent when it yields less than this share of the columns wanted. */
const SPENT_SHARE = 0.1
/** Exact pricing that takes less work than this is no dearer than the LP solves that heuristics would add. */
const CHEAP_WORK = 8e6
/** Exact pricing that takes more work than this is put off for as long as heuristics find columns anywhere. */
const DEAR_WORK = 1e8
/** Then a bound that is this many times further from the LP's objective will do. */
const DEAR_CONVERGENCE = 6
/** New rows can make duals wild for a while. Exact pricing that takes this many times its last work yields to heuristics. */
const SURGE = 20
/** Paths that break a lazy resource are left to the cuts while they carry no more of the solution than this. */
const LAZY_TOLERANCE = 1
const LARGEST_ARTIFICIAL_COST = 1e13
const FIRST_SAMPLE_WORK = 1e9
const SAMPLE_SPACING = 1.5

function certify({ graphs }: Model, prices: Prices, found: readonly PricedPath[][]): Certificate {
  const minima = found.map((paths) => paths[0]?.reducedCost ?? 0)
  const bound = minima.reduce((sum, minimum, graph) => sum + graphs[graph].mostPaths * minimum, prices.value)
  return { prices, minima, bound }
}

/** Solves the master's LP relaxation by three-stage column generation. */
export class ColumnGeneration {
  private readonly workspace: Workspace
  /** The duals of the last convergence: the first stability centre of the next. */
  private settled: { duals: Map<Row, number>; value: number } | null = null

  private nextSample: number = FIRST_SAMPLE_WORK
  private plateauThinnings: number = 0
  private thinnedAt: number = Infinity

  constructor(workspace: Workspace) {
    this.workspace = workspace
  }

  forgetCentre(): void {
    this.settled = null
  }

  /** `onBound` hears every bound proven on the way, scaled. */
  solve(workLimit: number, onBound: (bound: number) => void): Outcome {
    const { master, model, pricing, settings } = this.workspace
    const { settled } = this
    const centre = settled && Float64Array.from(master.rows, (row) => settled.duals.get(row) ?? 0)
    const smoothing = new Smoothing(centre, settled?.value ?? -Infinity)
    let stage = this.firstStage()
    let misprices = 0
    let hasSurged = false
    let solution = this.solveMaster()
    let penalty = settled ? null : DualPenalty.start(this.workspace, solution)
    for (;;) {
      while (stage !== EXACT && pricing.graphs.every((graph) => graph.skips(stage))) stage = stageAfter(stage, true)
      let certificate: Certificate | null = null
      const point = settings.smoothing ? this.smoothed(smoothing, solution.duals, misprices) : solution.duals
      const prices = toPrices(model, master.rows, point)
      if (stage !== EXACT && !settled) this.sampleBound(prices, onBound)
      const isWatched = stage === EXACT && !hasSurged && pricing.isIntricate
      const limit = isWatched ? Math.min(workLimit, SURGE * Math.max(CHEAP_WORK, pricing.lastExactWork)) : workLimit
      const found = pricing.price(prices, stage, this.pathsPerGraph(), limit)
      if (!found && limit < workLimit) {
        hasSurged = true
        stage = NEAR
        continue
      }
      if (stage === EXACT) {
        if (!found) {
          if (penalty) master.setPenalties([])
          return { kind: 'abandoned' }
        }
        certificate = certify(model, prices, found)
        onBound(certificate.bound)
        if (certificate.bound > this.workspace.cutoff) return { kind: 'pruned' }
        if (penalty && this.isNear(solution.objective, certificate.bound)) {
          master.setPenalties([])
          penalty = null
          solution = this.solveMaster()
        }
        if (!penalty && this.isNearEnough(solution, certificate.bound)) return this.settle(solution, point, certificate)
      }
      if (found) this.steer(smoothing, point, prices, found, solution, misprices === 0)

      const wasSmoothed = point !== solution.duals
      const added = found ? this.addImproving(found, solution.duals) : 0
      if (added > 0) {
        penalty?.follow(smoothing.centre, solution)
        solution = this.solveMaster()
        misprices = 0
      }
      const isSpent = added < SPENT_SHARE * settings.columnsPerRound
      if (isSpent && enforceLazyResources(this.workspace, solution.used, LAZY_TOLERANCE)) {
        solution = this.solveMaster()
        stage = QUICK
      } else if (!certificate) {
        if (isSpent) {
          // A strategy's exact pricing waits until the heuristics fail at the LP's own duals.
          if (wasSmoothed && pricing.isStrategic) misprices = Infinity
          else stage = stageAfter(stage, this.isExactDear || hasSurged)
          if (!settled) smoothing.distrust()
        } else if (stage === LENIENT || stage === WIDE) stage = FOCUSED
      } else if (added > 0) stage = this.isExactDear || hasSurged ? FOCUSED : EXACT
      else if (wasSmoothed) misprices++
      else if (penalty) {
        if (!penalty.ease(solution)) penalty = null
        solution = this.solveMaster()
      } else if (solution.artificialValue > 0 && master.artificialCost < LARGEST_ARTIFICIAL_COST) {
        master.raiseArtificialCost(8)
        solution = this.solveMaster()
      } else return this.settle(solution, point, certificate)
    }
  }

  /** A few rounds of heuristic pricing, and more while the LP is infeasible. The objective that they reach proves nothing. */
  estimate(rounds: number): MasterSolution {
    const { master, model, pricing, settings } = this.workspace
    let solution = this.solveMaster()
    for (let round = 0; round < (solution.artificialValue > 0 ? 3 * rounds : rounds); round++) {
      const prices = toPrices(model, master.rows, solution.duals)
      const found = pricing.price(
        prices,
        this.firstStage() === EXACT ? EXACT : NEAR,
        this.pathsPerGraph(),
        settings.softPricingWork,
      )
      if (!found || this.addImproving(found, solution.duals) === 0) break
      solution = this.solveMaster()
    }
    return solution
  }

  private smoothed(smoothing: Smoothing, duals: Float64Array, misprices: number): Float64Array {
    const { centre, gradient } = smoothing
    const point = smoothing.point(duals, misprices)
    if (!centre || !gradient || misprices > 0 || point === duals) return point
    this.workspace.statistics.count('turnedDuals')
    return turnTowards(gradient, centre, point, this.workspace.master.rows)
  }

  /** On a large model the heuristic stages last long, so a share of the work goes to bounds on the way. */
  private sampleBound(prices: Prices, onBound: (bound: number) => void): void {
    const { model, pricing, statistics } = this.workspace
    if (statistics.work < this.nextSample || pricing.isIntricate || pricing.isStrategic) return
    const found = pricing.price(prices, EXACT, 1, statistics.work / 2)
    if (found) onBound(certify(model, prices, found).bound)
    this.nextSample = SAMPLE_SPACING * statistics.work
  }

  private isNear(objective: number, bound: number): boolean {
    const { workspace } = this
    const share = workspace.settings.convergenceShare * (this.isExactDear ? DEAR_CONVERGENCE : 1)
    return objective - bound < share * workspace.workingGap(objective)
  }

  private isNearEnough({ objective, used, artificialValue }: MasterSolution, bound: number): boolean {
    return this.isNear(objective, bound) && artificialValue === 0 && used.some(({ value }) => !isWhole(value))
  }

  private settle(solution: MasterSolution, duals: Float64Array, certificate: Certificate): Outcome {
    const { rows } = this.workspace.master
    this.settled = { duals: new Map(rows.map((row, index) => [row, duals[index]])), value: certificate.bound }
    return { kind: 'converged', solution, certificate }
  }

  private firstStage(): Stage {
    const { lastExactWork } = this.workspace.pricing
    if (lastExactWork === Infinity) return QUICK
    return lastExactWork < CHEAP_WORK ? EXACT : NEAR
  }

  private get isExactDear(): boolean {
    const { pricing } = this.workspace
    return pricing.lastExactWork > DEAR_WORK && (pricing.isIntricate || pricing.isStrategic)
  }

  private pathsPerGraph(): number {
    const { settings, model } = this.workspace
    return Math.ceil((SURPLUS * settings.columnsPerRound) / Math.sqrt(model.graphs.length))
  }

  private solveMaster(): MasterSolution {
    const { master, model, settings } = this.workspace
    this.workspace.poll()
    const solution = master.solve()
    const whole = toSolution(model, solution)
    if (whole) this.workspace.offer(whole)
    const most = settings.columnsPerRow * master.rows.length + 2 * settings.columnsPerRound
    // On a degenerate plateau the master may grow, or the same columns could come and go for ever.
    const isStalled = Math.abs(solution.objective - this.thinnedAt) < -IMPROVING
    this.plateauThinnings = isStalled ? this.plateauThinnings : 0
    if (master.columnCount > most * (1 + this.plateauThinnings / 20)) {
      master.thinColumns(Math.floor(most * 0.4))
      this.thinnedAt = solution.objective
      this.plateauThinnings++
    }
    return solution
  }

  /** Weighs each graph's best path by the paths that the LP uses there, which tells more than the fleet limit does. */
  private steer(
    smoothing: Smoothing,
    point: Float64Array,
    prices: Prices,
    found: PricedPath[][],
    solution: MasterSolution,
    isFirstTry: boolean,
  ): void {
    const { master, model, settings } = this.workspace
    const bestPaths: UsedColumn[] = []
    let atPoint = prices.value
    let atDuals = solution.objective
    found.forEach(([best], graph) => {
      if (!best) return
      const paths = solution.used.reduce((sum, { column, value }) => sum + (column.graph === graph ? value : 0), 0)
      const weight = Math.min(model.graphs[graph].mostPaths, Math.max(1, paths))
      const column = createColumn(model, graph, best.arcs)
      bestPaths.push({ column, value: weight })
      atPoint += weight * best.reducedCost
      atDuals += weight * (column.cost * model.costScale - dot(master.coefficients.ofColumn(column), solution.duals))
    })
    if (isFirstTry && point !== solution.duals) smoothing.adapt(atDuals > atPoint)
    if (smoothing.offerCentre(point, atPoint) && settings.directionalSmoothing)
      smoothing.gradient = subgradient(this.workspace, point, prices, bestPaths)
  }

  /** Adds the best paths that improve the LP, passing over those whose sets the better ones cover already. */
  private addImproving(found: PricedPath[][], duals: Float64Array): number {
    const { master, model, settings } = this.workspace
    const paths = found.flatMap((ofGraph, graph) => ofGraph.map((path) => ({ ...path, graph })))
    paths.sort((first, second) => first.reducedCost - second.reducedCost)
    const columns: Column[] = []
    const entries: Entries[] = []
    const seen = new Set<number>()
    const cover = new Float64Array(model.setCount + 1)
    for (const { graph, arcs } of paths) {
      const column = createColumn(model, graph, arcs.slice())
      if (seen.has(column.key) || master.has(column)) continue
      seen.add(column.key)
      if (
        columns.length >= ALWAYS_ADDED &&
        column.sets.reduce((sum, set) => sum + 1 / (1 + cover[set]), 0) < LEAST_NOVELTY * column.sets.length
      )
        continue
      const columnEntries = master.coefficients.ofColumn(column)
      if (column.cost * model.costScale - dot(columnEntries, duals) > IMPROVING) continue
      for (const set of column.sets) cover[set]++
      entries.push(columnEntries)
      if (columns.push(column) === settings.columnsPerRound) break
    }
    master.addColumns(columns, entries)
    return columns.length
  }
}
