// Watches one solver process. Whatever happens to that process, the run ends and keeps the last state it heard.
import type { Plan as RoutingPlan } from '../../src-solver/problem/plan.ts'
import type { SolveOptions, SolverReply, SolverRequest, SolveState } from '../../src-solver/run/protocol.ts'
import type { AnyProblem, PlanOf } from '../../src-solver/variants/kinds.ts'
import { messageOf } from '../api/faults.ts'

export interface SolverProcess {
  send(request: SolverRequest<AnyProblem>): void
  kill(): void
}

export interface SolverListener {
  onReply(reply: SolverReply<unknown>): void
  /** After the last reply. `how` is an exit code or a signal, for the user's message. */
  onExit(how: string): void
}

/** Each host starts the solver its own way. */
export type LaunchSolver = (listener: SolverListener) => SolverProcess

export interface RunOutcome<Plan = RoutingPlan> {
  readonly state: SolveState<Plan>
  readonly stopped: boolean
  readonly failure: string | null
}

export interface SolverRun<Plan = RoutingPlan> {
  readonly outcome: Promise<RunOutcome<Plan>>
  stop(): void
}

export const NOT_STARTED: SolveState<never> = {
  status: 'unknown',
  plan: null,
  cost: null,
  bound: null,
  seconds: 0,
  statistics: { nodes: 0, cuts: 0, seconds: {} },
  warnings: [],
}

/** How long a solver may take to answer Stop or its time limit before it is ended. */
export const GRACE_MILLISECONDS = 3000
const LONGEST_TIMER = 2 ** 31 - 1

/** A state for which `onState` throws is dropped, and the run fails with the one before. */
export function runSolver<Problem extends AnyProblem>(
  launch: LaunchSolver,
  problem: Problem,
  options: SolveOptions<PlanOf<Problem>>,
  onState: (state: SolveState<PlanOf<Problem>>) => void,
): SolverRun<PlanOf<Problem>> {
  type State = SolveState<PlanOf<Problem>>
  const { promise: outcome, resolve } = Promise.withResolvers<RunOutcome<PlanOf<Problem>>>()
  const timers: NodeJS.Timeout[] = []
  let state: State = NOT_STARTED
  let stopped = false
  let ended = false

  function end(failure: string | null): void {
    if (ended) return
    ended = true
    timers.forEach(clearTimeout)
    solver.kill()
    resolve({ state, stopped, failure })
  }

  function endIfSilentFor(milliseconds: number): void {
    const giveUp = (): void => {
      state = { ...state, warnings: [...state.warnings, 'The solver did not stop in time and was ended.'] }
      end(null)
    }
    if (milliseconds <= LONGEST_TIMER) timers.push(setTimeout(giveUp, milliseconds))
  }

  const solver = launch({
    onReply(reply) {
      if (ended) return
      if (reply.type === 'failed') return end(`The solver failed: ${reply.message}`)
      try {
        onState(reply.state as State)
      } catch (error) {
        return end(messageOf(error))
      }
      state = reply.state as State
      if (reply.type === 'done') end(null)
    },
    onExit: (how) => end(stopped ? null : `The solver ended unexpectedly (${how}).`),
  })
  solver.send({ type: 'solve', problem, options })
  endIfSilentFor((options.timeLimitSeconds ?? Infinity) * 1000 + GRACE_MILLISECONDS)

  return {
    outcome,
    stop() {
      if (stopped || ended) return
      stopped = true
      solver.send({ type: 'stop' })
      endIfSilentFor(GRACE_MILLISECONDS)
    },
  }
}
