import { checkPlan, type PlanCheck, type Violation } from '../../problem/checker.ts'
import type { StreetPlan, StreetProblem } from './problem.ts'
import { unfold } from './unfold.ts'

export type StreetViolation =
  | Violation
  /** A one-way street is reversed, or one that does not exist. */
  | { readonly kind: 'wrong-way'; readonly customer: number }
  /** A call at a station that does not come right after a street. */
  | { readonly kind: 'needless-unloading'; readonly route: number; readonly stop: number }
  | { readonly kind: 'not-unloaded'; readonly route: number }

/** In a schedule, a street's `distance` is the way there and the street itself. */
export interface StreetCheck extends Omit<PlanCheck, 'violations'> {
  readonly violations: StreetViolation[]
}

export function checkStreetPlan(problem: StreetProblem, plan: StreetPlan): StreetCheck {
  const { customers, stations = [], endsEmpty } = problem
  const check = checkPlan(unfold(problem, plan), plan)
  const violations: StreetViolation[] = [...check.violations]
  for (const customer of plan.reversed) {
    if (!customers[customer] || customers[customer].isOneWay) violations.push({ kind: 'wrong-way', customer })
  }
  plan.routes.forEach(({ stops }, route) => {
    stops.forEach((stop, position) => {
      if (stations[stop - customers.length] && !customers[stops[position - 1]])
        violations.push({ kind: 'needless-unloading', route, stop })
    })
    if (endsEmpty && customers[stops[stops.length - 1]]) violations.push({ kind: 'not-unloaded', route })
  })
  return { ...check, violations }
}
