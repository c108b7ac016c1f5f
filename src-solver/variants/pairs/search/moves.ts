// Ruin and recreate over whole orders. Every route of every draft keeps the rules.
import { mean } from '../../../heuristic/amounts.ts'
import type { Random } from '../../../heuristic/random.ts'
import type { Route } from '../../../problem/plan.ts'
import type { Draft, Moves, Tools } from '../../annealing.ts'
import type { PairsPlan, PairsProblem } from '../problem.ts'
import type { Order } from './orders.ts'
import { Recreation } from './recreation.ts'
import { Retyping } from './retyping.ts'
import { emptyTour, ruinAround } from './ruin.ts'
import { salvage } from './salvage.ts'
import { Setting } from './setting.ts'
import { Workbench } from './workbench.ts'

export interface PairsDraft extends Draft {
  /** By the workbench's tours, so some may be empty. */
  readonly routes: readonly Route[]
  readonly tourCount: number
  /** The possible orders that are left out, compulsory or not. */
  readonly absent: readonly Order[]
  /** A limit on the routes, for as long as a possible compulsory order is left out. */
  readonly mostTours: number
}

// The chances of what a move does besides ruin and recreate.
const SEED_AMONG_ABSENT = 0.5
const OPEN_TOUR = 0.03
const RETYPE = 0.1
const BOLD = 0.2

/** Of the orders left out, so many near the ruin are tried again, and so many from anywhere. */
const NEAR_RETRIES = 10
const FAR_RETRIES = 2
/** A rise of more than so many `legCost` is never accepted. */
const HOPELESS_RISE = 3
const FEW_TOURS = 12
/** The unit of temperature, in mean legs. Pairs in full routes need more heat than single stops. */
const HEAT = 4
/** Above so many orders, a search from nothing does not catch up. */
const SMALL = 80
const WORK_OF_ORDER = 40

export class PairsMoves implements Moves<PairsPlan, PairsDraft> {
  readonly size: number
  readonly serve: 'all' | 'most'
  readonly leastUnserved: number
  legCost = 1
  /** Fresh drafts get no more routes than this. */
  mostTours = Infinity
  /** On a large problem, it stands in for a fresh draft. */
  best: PairsPlan | undefined
  private readonly setting: Setting
  private readonly bench: Workbench
  private readonly retyping: Retyping
  private readonly recreations = new WeakMap<Tools, Recreation>()
  private readonly possible: readonly Order[]
  private readonly impossible: Pick<Draft, 'cost' | 'unserved'>

  constructor(problem: PairsProblem) {
    const setting = (this.setting = new Setting(problem))
    this.bench = new Workbench(setting)
    this.retyping = new Retyping(setting, this.bench)
    this.size = setting.orders.length
    this.serve = problem.serve
    this.possible = setting.orders.filter(({ isImpossible }) => !isImpossible)
    this.impossible = priceOmissions(setting.orders.filter(({ isImpossible }) => isImpossible))
    this.leastUnserved = this.impossible.unserved.length
  }

  construct(tools: Tools, given?: PairsPlan): PairsDraft {
    const start = given ?? (this.size > SMALL ? this.best : undefined)
    const { bench, setting } = this
    salvage(setting, bench, start ?? { routes: [] })
    const mostTours = start ? Infinity : this.mostTours
    const policy = { mostTours, budget: Infinity, boldOrders: 0, staysNear: false }
    const draft = this.draft(this.recreation(tools).insertAll(this.missing(), policy) ?? [], mostTours)
    const { fixedCost } = setting.network
    const fixedCosts = bench.used.reduce((sum, used, type) => sum + used * fixedCost[type], 0)
    const stops = bench.tours.reduce((sum, { count }) => sum + count, 0)
    this.legCost = HEAT * mean(bench.cost - fixedCosts || draft.cost, stops || this.size)
    return draft
  }

  change(draft: PairsDraft, tools: Tools): PairsDraft | null {
    const { bench, setting, retyping } = this
    const { random } = tools
    if (this.possible.length === 0) return null
    const recreation = this.recreation(tools)
    const isComplete = draft.unserved.length === this.leastUnserved
    const mostTours = isComplete ? Infinity : draft.mostTours
    bench.load(draft.routes)
    const seed = this.pickSeed(draft, random)
    const removed = ruinAround(setting, bench, seed, random)
    const retried = this.pickRetries(draft, seed, random)
    const waiting = [...removed, ...retried]
    const untouched = draft.absent.filter((order) => !retried.includes(order))
    tools.meter.work += WORK_OF_ORDER * waiting.length + draft.absent.length

    const changedTours = (): typeof bench.tours => bench.tours.filter(({ route }, slot) => route !== draft.routes[slot])
    const isRetyping = bench.spares.length > 1 && random.chance(RETYPE)
    if (isRetyping && random.chance(0.5)) for (const tour of changedTours().slice(0, 1)) retyping.atRandom(tour, random)
    if (waiting.length > 0 && bench.usedCount < mostTours && random.chance(OPEN_TOUR)) {
      const first = random.below(waiting.length)
      if (recreation.openTour(waiting[first], random.below(bench.spares.length))) waiting.splice(first, 1)
    }
    const spent = bench.cost + this.impossible.cost + priceOmissions(untouched).cost
    const mayGiveUp = isComplete && !isRetyping && !draft.isBroken
    const absent = recreation.insertAll(waiting, {
      mostTours,
      budget: mayGiveUp ? draft.cost + HOPELESS_RISE * this.legCost - spent : Infinity,
      boldOrders: waiting.some(({ price }) => price < Infinity) && random.chance(BOLD) ? 1 + random.below(3) : 0,
      staysNear: bench.usedCount > FEW_TOURS,
    })
    if (!absent) return null
    if (isRetyping) for (const tour of changedTours()) retyping.toCheaper(tour, random)
    const changed = this.draft([...untouched, ...absent], mostTours)
    return changed.isBroken && !draft.isBroken ? null : changed
  }

  /** The draft without one of its routes, which may not come back. Null if none has a fixed cost worth the effort. */
  withFewerTours(draft: PairsDraft, random: Random): PairsDraft | null {
    const { bench, setting } = this
    const { fixedCost, leastRoutes } = setting.network
    bench.load(draft.routes)
    const dear = bench.tours.filter(
      ({ count, route: { vehicleType: type } }) =>
        count > 0 && fixedCost[type] > this.legCost && bench.used[type] > leastRoutes[type],
    )
    if (dear.length === 0 || bench.usedCount < 2) return null
    dear.sort((first, second) => first.count - second.count)
    const orders = emptyTour(setting, bench, dear[Math.floor(dear.length * random.fraction() ** 3)])
    return this.draft([...draft.absent, ...orders], bench.usedCount)
  }

  fromPlan(plan: PairsPlan): PairsDraft {
    salvage(this.setting, this.bench, plan)
    return this.draft(this.missing(), Infinity)
  }

  toPlan({ routes }: PairsDraft): PairsPlan {
    return { routes: routes.filter(({ stops }) => stops.length > 0) }
  }

  private missing(): Order[] {
    return this.possible.filter((order) => !this.bench.tourOf(order))
  }

  private recreation(tools: Tools): Recreation {
    const recreation = this.recreations.get(tools) ?? new Recreation(this.setting, this.bench, tools)
    this.recreations.set(tools, recreation)
    return recreation
  }

  private draft(absent: readonly Order[], mostTours: number): PairsDraft {
    const { bench, impossible } = this
    const { cost, unserved } = priceOmissions(absent)
    const { shortfall } = bench
    return {
      routes: bench.routes(),
      tourCount: bench.usedCount,
      absent,
      mostTours,
      // A draft that lacks routes must never look better than one that has them.
      cost: bench.cost + cost + impossible.cost + shortfall * Number.MAX_SAFE_INTEGER,
      unserved: [...impossible.unserved, ...unserved],
      isBroken: shortfall > 0,
    }
  }

  private pickSeed({ absent, unserved }: PairsDraft, random: Random): number {
    const orders = unserved.length > this.leastUnserved && random.chance(SEED_AMONG_ABSENT) ? absent : this.possible
    const { kind, first, second } = orders[random.below(orders.length)]
    return kind === 'pair' && random.chance(0.5) ? second : first
  }

  private pickRetries({ absent }: PairsDraft, seed: number, random: Random): readonly Order[] {
    if (absent.length <= FAR_RETRIES) return absent
    const { orderAt } = this.setting
    const isAbsent = new Set(absent)
    const near = [seed, ...this.setting.nearestTo(seed)].filter((stop) => isAbsent.has(orderAt[stop]))
    const nearOrders = [...new Set(near.map((stop) => orderAt[stop]))].slice(0, 1 + random.below(NEAR_RETRIES))
    const far = Array.from({ length: FAR_RETRIES }, () => absent[random.below(absent.length)])
    return [...new Set([...nearOrders, ...far])]
  }
}

function priceOmissions(orders: readonly Order[]): Pick<Draft, 'cost' | 'unserved'> {
  const unserved: number[] = []
  let cost = 0
  for (const { index, price } of orders) {
    if (price === Infinity) unserved.push(index)
    else cost += price
  }
  return { cost, unserved }
}
