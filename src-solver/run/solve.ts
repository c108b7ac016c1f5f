import type { Settings } from '../engine/settings.ts'
import type { Plan as RoutingPlan } from '../problem/plan.ts'
import { type AnyProblem, overviewOf, type PlanOf } from '../variants/kinds.ts'
import { Coordinator } from './coordinator.ts'
import type { SolveOptions, SolveState } from './protocol.ts'
import { validateOptions } from './validate-options.ts'

export interface RunOptions<Plan = RoutingPlan> extends SolveOptions<Plan> {
  /** The `performance.now()` from which the seconds and the time limit count, if not the call. */
  readonly startedAt?: number
  /** Aborting ends the run at once, with the best plan and bound so far. */
  readonly signal?: AbortSignal
  /** Called at once for the first plan, and at most ten times a second after it. */
  readonly onProgress?: (state: SolveState<Plan>) => void
  /** For tests and benchmarks. Unlike the other options, these may change from release to release. */
  readonly tuning?: Partial<Settings>
}

/** Runs the heuristic and the exact search side by side in worker threads. The calling thread only coordinates. */
export async function solve<Problem extends AnyProblem>(
  problem: Problem,
  options: RunOptions<PlanOf<Problem>> = {},
): Promise<SolveState<PlanOf<Problem>>> {
  const { startedAt = performance.now() } = options
  const overview = await overviewOf(problem)
  validateOptions(options)
  return new Coordinator(problem, overview, options, startedAt).run()
}
