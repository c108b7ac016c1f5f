// Plans stored days, one at a time, and saves each improvement before the window hears of it.
import type { ApiEvent } from '../api/contract.ts'
import { InputError, messageOf } from '../api/faults.ts'
import type { StartingPoint } from '../api/methods/plans.ts'
import { draftOf, type PlanDraft, type PlanProgress, type PlanResult } from '../api/plan.ts'
import { withDriversOf } from '../editing/drivers.ts'
import { heldToVehicles } from '../editing/pins.ts'
import type { Workspace } from '../store/workspace.ts'
import type { DayModel } from './day-model.ts'
import { DayModels } from './day-models.ts'
import { checkDraft } from './drafts.ts'
import { extendHistory } from './history.ts'
import { planDay } from './plan-day.ts'
import { toPlanResult } from './plan-result.ts'
import { type LaunchSolver, NOT_STARTED } from './solver-run.ts'

interface ActiveRun {
  readonly planId: number
  readonly dayId: number
  /** Resolves once the last state is saved and announced. */
  stop(): Promise<void>
}

interface RunRequest {
  readonly model: DayModel
  readonly options: { readonly timeLimitSeconds?: number; readonly from?: PlanDraft }
  /** Adds to a result what the solver does not know of. */
  complete(result: PlanResult): PlanResult
}

export class Planner {
  readonly models: DayModels
  readonly #workspace: Workspace
  readonly #launch: LaunchSolver
  readonly #announce: (event: ApiEvent) => void
  #active: ActiveRun | null = null

  constructor(workspace: Workspace, launch: LaunchSolver, announce: (event: ApiEvent) => void) {
    this.models = new DayModels(workspace.days, announce)
    this.#workspace = workspace
    this.#launch = launch
    this.#announce = announce
  }

  /** Returns the new plan's id. */
  async start(dayId: number, timeLimitSeconds: number | undefined, startingPoint: StartingPoint): Promise<number> {
    const { plans } = this.#workspace
    this.#requireIdle()
    const { snapshot, model: whole } = await this.models.fresh(dayId)
    const earlier = this.#earlierResult(dayId)
    const from = earlier && startingPoint !== 'scratch' ? draftOf(earlier) : undefined
    const held = from && startingPoint === 'few-changes' && heldToVehicles(snapshot.input, checkDraft(whole, from))
    const model = held ? await this.models.build(dayId, held) : whole
    this.#requireIdle()

    const complete = (result: PlanResult): PlanResult =>
      withDriversOf(earlier?.routes ?? [], held ? { ...result, fewChanges: true } : result)
    const empty = { state: 'running', result: complete(toPlanResult(model, NOT_STARTED)) } as const
    const planId = this.#workspace.transaction(() => plans.create(dayId, snapshot, empty), 'Plan the day')
    this.#active = this.#run({ model, options: { timeLimitSeconds, from }, complete }, plans.progress(planId))
    return planId
  }

  /** Without `matches`, it also gives up what is being prepared. */
  async stop(matches?: (run: { planId: number; dayId: number }) => boolean): Promise<void> {
    if (!matches) this.models.cancel()
    if (this.#active && (matches?.(this.#active) ?? true)) await this.#active.stop()
  }

  #requireIdle(): void {
    if (!this.#active) return
    throw new InputError({ problem: 'A plan is already running.', remedy: 'Stop it or wait for it, then plan again.' })
  }

  /** Of the plan on show or, if that run was stopped before it had routes, of the newest that has some. */
  #earlierResult(dayId: number): PlanResult | undefined {
    const { plans } = this.#workspace
    const currentId = plans.currentId(dayId)
    if (currentId === undefined) return undefined
    return Iterator.from([currentId, ...plans.ids(dayId)])
      .map((planId) => plans.progress(planId).result)
      .find(({ routes }) => routes.length > 0)
  }

  #run({ model, options, complete }: RunRequest, initial: PlanProgress): ActiveRun {
    const { plans } = this.#workspace
    let plan = initial

    const run = planDay(this.#launch, model, options, (found) => {
      const result = complete(found)
      const history = extendHistory(plan.history, result)
      const improved = history !== plan.history
      plan = { ...plan, result, history, stale: plans.inputs.isStale(plan.id, result) }
      if (improved) plans.save(plan)
      this.#announce({ type: 'plan', plan })
    })

    const ended = run.outcome.then(({ result, stopped, failure }) => {
      this.#active = null
      const proven = result.status === 'optimal' || result.status === 'infeasible'
      const kept = result.cost === null ? '' : ' The best plan so far is kept.'
      plan = {
        ...plan,
        state: failure !== null ? 'failed' : stopped && !proven ? 'stopped' : 'finished',
        failure: failure === null ? null : failure + kept,
        result: complete(result),
      }
      try {
        plan = { ...plan, stale: plans.inputs.isStale(plan.id, result) }
        plans.save(plan)
      } catch (error) {
        plan = { ...plan, state: 'failed', failure: `The plan could not be saved: ${messageOf(error)}` }
        plans.saveWhenPossible(plan)
      }
      this.#announce({ type: 'plan', plan })
    })

    return {
      planId: plan.id,
      dayId: plan.dayId,
      stop() {
        run.stop()
        return ended
      },
    }
  }
}
