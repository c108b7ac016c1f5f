// Chooses the next supply to try: the one with the best forecast on a random walk, where each earlier trial counts against.
import type { Random } from '../../../heuristic/random.ts'
import type { Slices } from '../../../heuristic/slices.ts'
import type { Route } from '../../../problem/plan.ts'
import type { Load } from '../../../problem/units.ts'
import type { HubPlan, HubProblem } from '../problem.ts'
import { Forecast, type Outlook } from './forecast.ts'
import { type Supply, supplyKey } from './supply.ts'
import { SupplyMoves } from './supply-moves.ts'

export interface Trial {
  readonly supply: Supply
  /** To start from. */
  readonly routes: readonly Route[]
  /** How often it has been tried before. */
  readonly tries: number
}

const WALK_LENGTH = { least: 60, perHub: 30 }
const MOVES_PER_SLICE = 20
const ROUTES_PER_SLICE = 10
// As shares of the cost.
const HOTTEST = 0.02
const HANDICAP_PER_TRY = 0.02

export class Proposals {
  /** How many times as long as the last trial the best supply should then be searched. */
  leaderShare = 1
  private readonly problem: HubProblem
  private readonly random: Random
  private readonly moves: SupplyMoves
  private readonly tries = new Map<string, number>()

  constructor(problem: HubProblem, random: Random) {
    this.problem = problem
    this.random = random
    this.moves = new SupplyMoves(problem, random)
  }

  firstSupply(loads: readonly Load[]): Supply {
    return this.moves.greedy(loads)
  }

  supplyOf({ trucks }: HubPlan): Supply | null {
    return this.moves.supplyOf(trucks.map(({ vehicleType, drops }) => ({ vehicleType, hubs: drops.map(({ hub }) => hub) })))
  }

  /** Walks from `origin`, and never proposes the supply that is `taken`. */
  *next(routes: readonly Route[], origin: Supply, taken: Supply | undefined): Slices<Trial | null> {
    const { random, problem } = this
    const forecast = yield* this.forecastFor(routes)
    const takenKey = taken && supplyKey(taken)
    let at = { supply: origin, outlook: forecast.of(origin) }
    const scale = at.outlook.cost || 1
    const heat = HOTTEST * scale * random.fraction()
    const length = problem.trucks.length === 0 || problem.hubs.length === 0 ? 1 : WALK_LENGTH.least + WALK_LENGTH.perHub * problem.hubs.length
    let chosen: { trial: Trial; rank: Outlook } | null = null
    for (let move = 0; move < length; move++) {
      if (move % MOVES_PER_SLICE === MOVES_PER_SLICE - 1) yield
      const supply = move === 0 ? origin : this.moves.change(at.supply)
      if (!supply) continue
      const outlook = forecast.of(supply)
      const key = supplyKey(supply)
      const tries = this.tries.get(key) ?? 0
      const rank = { ...outlook, cost: outlook.cost + HANDICAP_PER_TRY * tries * scale }
      if (key !== takenKey && (!chosen || isAhead(rank, chosen.rank, 0))) chosen = { trial: { supply, routes: outlook.routes, tries }, rank }
      if (isAhead(outlook, at.outlook, -heat * (1 - move / length) * Math.log(1 - random.fraction()))) at = { supply, outlook }
    }
    if (!chosen) return null
    this.tries.set(supplyKey(chosen.trial.supply), chosen.trial.tries + 1)
    this.leaderShare = Math.min(4, Math.max(0.25, (chosen.rank.cost - scale) / (HANDICAP_PER_TRY * scale)))
    return chosen.trial
  }

  /** Room for orders that are left out need not help them, so only every other forecast asks for it. */
  private *forecastFor(routes: readonly Route[]): Slices<Forecast> {
    const forecast = new Forecast(this.problem)
    const served = new Set(routes.flatMap(({ stops }) => stops))
    const isHopeful = this.problem.serve === 'all' || this.random.chance(0.5)
    const leftOut = isHopeful ? [...this.problem.customers.keys()].filter((customer) => !served.has(customer)) : []
    for (const [index, route] of [...routes, ...leftOut.map((stop) => ({ vehicleType: -1, stops: [stop] }))].entries()) {
      forecast.add(route, index >= routes.length)
      if (index % ROUTES_PER_SLICE === ROUTES_PER_SLICE - 1) yield
    }
    return forecast
  }
}

function isAhead(outlook: Outlook, other: Outlook, slack: number): boolean {
  return outlook.stranded === other.stranded ? outlook.cost < other.cost + slack : outlook.stranded < other.stranded
}
