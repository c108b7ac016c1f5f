import type { Model, Path, Solution } from '../../library/engine.ts'

/** A problem's model, and how its solutions and the problem's plans stand for each other. */
export interface ApplicationModel<Plan> {
  readonly model: Model
  toPlan(solution: Solution): Plan
  toPaths(plan: Plan): Path[]
}
