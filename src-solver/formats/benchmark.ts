// A benchmark file of any kind: its problem, and how to tell a result in the file's own terms.
import type { Cost } from '../problem/units.ts'
import type { AnyProblem, PlanOf } from '../variants/kinds.ts'

export interface ReportedRoute {
  readonly vehicle: string
  /** In place of "Route #1" in the text for people. */
  readonly label?: string
  /** Numbered as in the file, without the start and the end. */
  readonly stops: readonly (string | number)[]
  /** What each stop gets, where orders are split. */
  readonly quantities?: readonly number[]
  /** Where stops are streets: the junctions at which each is entered and left, or the one junction of a site. */
  readonly junctions?: readonly (readonly number[])[]
  /** Further fields reach the JSON result as they are. */
  readonly [field: string]: unknown
}

export interface Decisions {
  readonly routes: readonly ReportedRoute[]
  readonly lockers?: Readonly<Record<string, number>>
  readonly unserved?: readonly {
    readonly id: string
    readonly kind: 'optional' | 'impossible'
    readonly reason: string
  }[]
}

export interface Benchmark<Problem extends AnyProblem = AnyProblem> {
  readonly problem: Problem
  /** A cost in the file's units is the solver's cost divided by this. */
  readonly costScale: number
  /** Where fewest routes come first: a fixed cost above any plan's distance, which results leave out. */
  readonly routePenalty?: Cost
  /** Where profit is maximised: the solver's cost is the profit forgone, and results give this total less that. */
  readonly totalProfit?: Cost
  describe(plan: PlanOf<Problem>): Decisions
}

export interface Outcome<Plan> {
  readonly plan: Plan | null
  readonly cost: Cost | null
  readonly bound: number | null
}

export interface FileFigures {
  readonly cost: number | null
  /** An upper one, where profit is maximised. */
  readonly bound: number | null
  /** As a fraction of `cost`. */
  readonly gap: number | null
}

/** A run's figures as the literature states them for this file. */
export function fileFigures<Problem extends AnyProblem>(
  benchmark: Benchmark<Problem>,
  outcome: Outcome<PlanOf<Problem>>,
): FileFigures {
  const { costScale, totalProfit } = benchmark
  const net = withoutPenalty(benchmark, outcome)
  const [cost, bound] =
    totalProfit === undefined
      ? [net.cost, net.bound]
      : [net.cost === null ? null : totalProfit - net.cost, totalProfit - (net.bound ?? 0)]
  const gap = cost === null || bound === null ? null : cost === bound ? 0 : Math.abs(cost - bound) / cost
  return { cost: cost && cost / costScale, bound: bound && bound / costScale, gap: gap === Infinity ? null : gap }
}

/** The best plan has no more routes than this one, so its distance is at least the bound less as many penalties. */
function withoutPenalty<Problem extends AnyProblem>(
  benchmark: Benchmark<Problem>,
  { plan, cost, bound }: Outcome<PlanOf<Problem>>,
): Omit<FileFigures, 'gap'> {
  if (benchmark.routePenalty === undefined) return { cost, bound }
  if (plan === null || cost === null) return { cost, bound: null }
  const penalty = benchmark.routePenalty * benchmark.describe(plan).routes.length
  return { cost: cost - penalty, bound: bound === null ? null : Math.max(0, bound - penalty) }
}
