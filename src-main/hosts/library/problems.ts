import type { Strategies } from '../../../src-solver/engine/strategies/options.ts'
import { requireStrategies } from '../../../src-solver/library/options.ts'
import type { Plan as RoutingPlan } from '../../../src-solver/problem/plan.ts'
import type { SolveOptions as RunOptions, SolveState } from '../../../src-solver/run/protocol.ts'
import { solve as run } from '../../../src-solver/run/solve.ts'
import type { Assessment } from '../../../src-solver/variants/formulation.ts'
import { type AnyProblem, overviewOf, type PlanOf } from '../../../src-solver/variants/kinds.ts'
import { requireValid, type SearchOptions } from './options.ts'
import { requirePlanShape } from './plan-shape.ts'

export interface SolveOptions<Plan = RoutingPlan>
  extends SearchOptions<SolveState<Plan>>, Pick<RunOptions<Plan>, 'start' | 'rootOnly' | 'cuts' | 'ngSize'> {
  readonly strategies?: Partial<Strategies>
}

/** Runs a heuristic and the exact search side by side, in worker threads. The plan's type follows the problem's `kind`. */
export async function solve<Problem extends AnyProblem>(
  problem: Problem,
  options: SolveOptions<PlanOf<Problem>> = {},
): Promise<SolveState<PlanOf<Problem>>> {
  requireValid(options, ['start', 'rootOnly', 'cuts', 'ngSize', 'strategies'])
  if (options.start) requirePlanShape('start', options.start, problem)
  const { strategies = {}, ...others } = options
  return run(problem, { ...others, tuning: requireStrategies(strategies) })
}

/** The verdict of the checker, which shares no code with the searches. */
export async function checkPlan<Problem extends AnyProblem>(
  problem: Problem,
  plan: PlanOf<Problem>,
): Promise<Assessment> {
  const overview = await overviewOf(problem)
  requirePlanShape('plan', plan, problem)
  const { violations, cost, unserved } = overview.check(plan)
  return { violations, cost, unserved }
}
