import { checkPlan, type PlanCheck } from '../../src-solver/problem/checker.ts'
import type { Plan } from '../../src-solver/problem/plan.ts'
import type { Problem } from '../../src-solver/problem/problem.ts'
import type { SolveState } from '../../src-solver/run/protocol.ts'
import type { Assessment } from '../../src-solver/variants/formulation.ts'
import type { PlanResult } from '../api/plan.ts'

/** The solver has checked its plan too, but nothing from another process is shown or saved on trust. */
export function requireFeasible(problem: Problem, plan: Plan): PlanCheck {
  return requireSound(checkPlan(problem, plan))
}

export function requireSound<Check extends Assessment>(check: Check): Check {
  if (check.violations.length === 0) return check
  throw new Error(`The solver sent a plan that breaks a rule: ${JSON.stringify(check.violations[0])}.`)
}

export function toFigures(
  { status, bound, seconds }: Pick<SolveState, 'status' | 'bound' | 'seconds'>,
  cost: number | null,
  costScale: number,
): Pick<PlanResult, 'status' | 'cost' | 'bound' | 'gap' | 'seconds'> {
  return {
    status,
    cost: cost === null ? null : cost / costScale,
    bound: bound === null ? null : bound / costScale,
    gap: cost === null || bound === null ? null : cost === 0 ? 0 : (cost - bound) / cost,
    seconds,
  }
}
