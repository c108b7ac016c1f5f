// What a run needs to know of a kind of problem. Problems and plans are plain data, since they cross threads.
import type { Model, Path, Solution } from '../engine/model/model.ts'
import type { Settings } from '../engine/settings.ts'
import type { CostScope, Goal } from '../models/goal.ts'

/** The verdict of a checker that shares no code with the searches. */
export interface Assessment {
  /** The rules that the plan breaks. */
  readonly violations: readonly unknown[]
  readonly cost: number
  /** The compulsory orders that it leaves out. */
  readonly unserved: readonly number[]
}

export interface SearchSetup<Plan> {
  readonly seed: number
  /** A `Date.now()` value that the search should fit. Without it the clock is never read. */
  readonly deadline?: number
  /** It may leave orders out or break rules. */
  readonly start?: Plan
}

/** A heuristic that its caller drives in slices. */
export interface PlanSearch<Plan> {
  /** The best feasible plan so far. */
  readonly best: Plan | null
  /** Does a few milliseconds of work, and says whether that improved `best`. */
  step(): boolean
  /** Takes a feasible plan found elsewhere. */
  offer(plan: Plan): void
}

export interface ExactModel<Plan> {
  readonly model: Model
  toPlan(solution: Solution): Plan
  /** Columns to start from. */
  toPaths?(plan: Plan): readonly Path[]
}

export interface Formulation<Plan> {
  /** How many orders there are. */
  readonly size: number
  /** `all`: every compulsory order, or the problem is infeasible. `most`: as many as possible, then least cost. */
  readonly serve: 'all' | 'most'
  /** So many compulsory orders provably cannot be served. */
  readonly leastUnserved?: number
  /** Where this kind of problem does better than with the engine's defaults. */
  readonly settings?: Partial<Settings>
  /** Roughly, for one thread's model. */
  readonly modelBytes?: number
  check(plan: Plan): Assessment
  /** Without one, plans come from the engine's own heuristics. */
  search?(setup: SearchSetup<Plan>): PlanSearch<Plan>
  /** A valid bound at almost no cost, on plans that leave out at most so many. */
  quickBound?(mostUnserved: number): number
  /** The same as the model's, without building it. */
  costScope(goal: Goal): CostScope
  exactModel(goal: Goal): ExactModel<Plan>
}
