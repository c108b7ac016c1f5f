// One run for a day, for the window and the command line alike: the cheapest plan, then balancing if the day asks.
import { isDeepStrictEqual } from 'node:util'
import type { Plan } from '../../src-solver/problem/plan.ts'
import type { Problem } from '../../src-solver/problem/problem.ts'
import type { SolveOptions, SolveState } from '../../src-solver/run/protocol.ts'
import { messageOf } from '../api/faults.ts'
import type { PlanDraft, PlanResult } from '../api/plan.ts'
import { Balancer } from './balance/balance.ts'
import type { Workload } from './balance/workload.ts'
import type { DayModel } from './day-model.ts'
import type { DayPlan } from './day-plan.ts'
import { readSettled } from './drafts.ts'
import { type DescribedPlan, describePlan, describeSolved, toPlanResult } from './plan-result.ts'
import { type LaunchSolver, NOT_STARTED, runSolver, type SolverRun } from './solver-run.ts'

export interface PlanOptions extends SolveOptions {
  /** A plan to start from. Vehicles keep their numbers as far as they keep their stops. */
  readonly from?: PlanDraft
}

export interface PlanOutcome {
  readonly result: PlanResult
  readonly stopped: boolean
  readonly failure: string | null
}

export interface PlanRun {
  readonly outcome: Promise<PlanOutcome>
  stop(): void
}

/** Of the time limit. Balancing also gets what a proof leaves, up to `balancingSeconds`. */
const BALANCING_SHARE = 0.3
/** Up to this many customers, a round of balancing is likely to end early with a proof. */
const MOST_CUSTOMERS_PROVEN_QUICKLY = 25

const balancingSeconds = ({ problem }: DayModel): number => Math.min(8 + problem.customers.length / 10, 120)

/** A result for which `onResult` throws is dropped, and the run fails with the one before. */
export function planDay(
  launch: LaunchSolver,
  model: DayModel,
  options: PlanOptions,
  onResult: (result: PlanResult) => void,
): PlanRun {
  const run = new DayRun(launch, model, options, onResult)
  return { outcome: run.plan(), stop: () => run.stop() }
}

class DayRun {
  private readonly launch: LaunchSolver
  private readonly model: DayModel
  private readonly options: SolveOptions
  private readonly earlier: DayPlan | undefined
  private readonly onResult: (result: PlanResult) => void
  private readonly startedAt: number = performance.now()
  private solver: SolverRun | undefined
  private latest: { readonly solved: Plan; readonly described: DescribedPlan } | undefined
  private result: PlanResult
  private stopped: boolean = false

  constructor(launch: LaunchSolver, model: DayModel, { from, ...options }: PlanOptions, onResult: DayRun['onResult']) {
    this.launch = launch
    this.model = model
    this.earlier = from && readSettled(model, from).plan
    this.options = this.earlier ? { ...options, start: model.fromWhole(this.earlier) } : options
    this.onResult = onResult
    this.result = toPlanResult(model, NOT_STARTED)
  }

  async plan(): Promise<PlanOutcome> {
    const { model, options } = this
    const percent = model.day.settings.balancePercent
    const limit = options.timeLimitSeconds
    const timeLimitSeconds =
      percent === null || limit === undefined
        ? limit
        : limit - Math.min(limit * BALANCING_SHARE, balancingSeconds(model))
    this.solver = runSolver(this.launch, model.problem, { ...options, timeLimitSeconds }, (state) =>
      this.show(this.resultOf(state)),
    )
    const { state, failure } = await this.solver.outcome
    this.result = this.resultOf(state)
    if (percent === null || failure !== null || this.stopped || !state.plan) return this.outcome(failure)
    try {
      await this.balance(state, this.describe(state.plan).plan, percent)
      this.result = { ...this.result, seconds: this.seconds }
      return this.outcome(null)
    } catch (error) {
      return this.outcome(messageOf(error))
    }
  }

  stop(): void {
    this.stopped = true
    this.solver?.stop()
  }

  private get seconds(): number {
    return (performance.now() - this.startedAt) / 1000
  }

  private outcome(failure: string | null): PlanOutcome {
    return { result: this.result, stopped: this.stopped, failure }
  }

  private show(result: PlanResult): void {
    this.onResult(result)
    this.result = result
  }

  private resultOf(state: SolveState): PlanResult {
    return toPlanResult(this.model, state, state.plan && this.describe(state.plan))
  }

  /** Most progress moves only the bound. */
  private describe(solved: Plan): DescribedPlan {
    if (!this.latest || !isDeepStrictEqual(this.latest.solved, solved)) {
      this.latest = { solved, described: describeSolved(this.model, solved, this.earlier) }
    }
    return this.latest.described
  }

  private balance(state: SolveState, plan: DayPlan, percent: number): Promise<void> {
    const endsAt = Math.min(this.options.timeLimitSeconds ?? Infinity, this.seconds + balancingSeconds(this.model))
    return new Balancer(this.model, plan, percent, {
      secondsLeft: () => (this.stopped ? 0 : Math.max(0, endsAt - this.seconds)),
      solve: (problem, start, seconds) => this.solveRound(problem, start, seconds),
      onBetter: (balanced, cheapest) => this.show(this.balancedResult(state, balanced, cheapest)),
    }).balance()
  }

  private async solveRound(problem: Problem, start: Plan, timeLimitSeconds: number): Promise<Plan | null> {
    const heuristicOnly = this.options.heuristicOnly || problem.customers.length > MOST_CUSTOMERS_PROVEN_QUICKLY
    this.solver = runSolver(this.launch, problem, { ...this.options, start, timeLimitSeconds, heuristicOnly }, () => {})
    const { state, failure } = await this.solver.outcome
    if (failure !== null) throw new Error(failure)
    return state.plan
  }

  /** The bound stays that of the day, so a plan that pays for its balance is no longer the proven cheapest. */
  private balancedResult(state: SolveState, balanced: Workload, cheapest: Workload): PlanResult {
    const { model } = this
    const { time, cost } = model.scales
    const status = state.status === 'optimal' && balanced.cost === cheapest.cost ? 'optimal' : 'feasible'
    const balance = {
      spread: Math.round(balanced.spread / time.factor),
      spreadBefore: Math.round(cheapest.spread / time.factor),
      costBefore: cheapest.cost / cost.factor,
    }
    const described = describePlan(model, balanced.plan)
    return { ...toPlanResult(model, { ...state, status, seconds: this.seconds }, described), balance }
  }
}
