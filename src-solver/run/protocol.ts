import type { Plan as RoutingPlan } from '../problem/plan.ts'
import type { Problem } from '../problem/problem.ts'
import type { Cost } from '../problem/units.ts'
import type { AnyProblem, PlanOf } from '../variants/kinds.ts'

/** `optimal` and `infeasible` are proven; `feasible` has a plan; `unknown` has none yet. */
export type SolveStatus = 'optimal' | 'feasible' | 'infeasible' | 'unknown'

export interface SolveOptions<Plan = RoutingPlan> {
  /** Wall time for the whole run. Without it the run ends on a proof or a stop. */
  readonly timeLimitSeconds?: number
  /** Defaults to the machine's cores. With one thread and a seed, a run that ends in a proof is repeatable. */
  readonly threads?: number
  readonly seed?: number
  readonly heuristicOnly?: boolean
  /** A plan to start from. It may leave customers out or break rules; what can be kept of it is kept. */
  readonly start?: Plan
  /** Ends after the root node and reports its bound unrounded. */
  readonly rootOnly?: boolean
  /** `false` leaves the plain ng-route relaxation: no cuts, ng growth, elimination or enumeration. */
  readonly cuts?: boolean
  /** Starting size of the ng-neighbourhoods, from 1 to 32. */
  readonly ngSize?: number
  readonly memoryMegabytes?: number
}

export interface SolveStatistics {
  readonly nodes: number
  readonly cuts: number
  /** Of the whole process. */
  readonly peakMegabytes?: number
  /** Seconds of the exact search by activity, summed over threads. */
  readonly seconds: Readonly<Record<string, number>>
}

/** The state of a run. Its plan has passed the checker. */
export interface SolveState<Plan = RoutingPlan> {
  readonly status: SolveStatus
  readonly plan: Plan | null
  readonly cost: Cost | null
  /** No plan that serves as many customers costs less. Never above `cost`. */
  readonly bound: number | null
  readonly seconds: number
  readonly statistics: SolveStatistics
  /** Why a search ended early, such as a memory limit or a fault. The plan and the bound still hold. */
  readonly warnings: readonly string[]
}

/** Messages to the solver process, which takes one `solve` and exits after its last answer. */
export type SolverRequest<Given extends AnyProblem = Problem> =
  | { readonly type: 'solve'; readonly problem: Given; readonly options: SolveOptions<PlanOf<Given>> }
  | { readonly type: 'stop' }

/** `progress` comes at once for the first plan and at most ten times a second after it. */
export type SolverReply<Plan = RoutingPlan> =
  | { readonly type: 'progress'; readonly state: SolveState<Plan> }
  | { readonly type: 'done'; readonly state: SolveState<Plan> }
  | { readonly type: 'failed'; readonly message: string }
  /** Every {@link HEARTBEAT_MS}, since a proof can go on for long without news. */
  | { readonly type: 'alive' }

export const HEARTBEAT_MS = 1000
