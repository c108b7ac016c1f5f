import { fork } from 'node:child_process'
import { join } from 'node:path'
import { fileFigures } from '../src-solver/formats/index.ts'
import type { SolverReply, SolveState } from '../src-solver/run/protocol.ts'
import type { RunOptions } from '../src-solver/run/solve.ts'
import { type AnyPlan, loadKind } from '../src-solver/variants/kinds.ts'
import type { Known } from './catalogue.ts'
import { loadBenchmark } from './instances.ts'

type State = SolveState<AnyPlan>

const OWN_BUILD = process.env.ROUTEBOUND_BUILD ?? join(import.meta.dirname, '../out/main')

/** Costs are in the file's units. Seconds count from before the file is read and the process started. */
export interface Measurement {
  readonly known: Known
  readonly customers: number
  readonly state: State
  readonly cost: number | null
  readonly bound: number | null
  readonly seconds: number
  readonly firstPlanSeconds: number | null
  /** Of a bound above 0. */
  readonly firstBoundSeconds: number | null
}

/**
 * The solver gets the problem alone: no name and no bound. As on the command line, reading counts against the time
 * limit. Stop is pressed at `stopSeconds`. A wrong answer is printed, and fails the whole run.
 */
export async function measure(
  name: string,
  options: RunOptions,
  stopSeconds?: number,
  build: string = OWN_BUILD,
): Promise<Measurement> {
  const start = performance.now()
  const elapsed = (): number => (performance.now() - start) / 1000
  const { known, ...instance } = loadBenchmark(name)
  const timeLimitSeconds = options.timeLimitSeconds && Math.max(0, options.timeLimitSeconds - elapsed())
  const child = fork(join(build, 'solver-process.js'), { serialization: 'advanced' })
  const exit = new Promise((resolve) => child.on('exit', resolve))
  let firstPlanSeconds: number | null = null
  let firstBoundSeconds: number | null = null
  // Where profit is maximised, a bound is an upper one.
  const sign = instance.totalProfit === undefined ? 1 : -1
  let tightestBound = -sign * Infinity
  const answer = new Promise<State>((resolve, reject) => {
    child.on('message', (reply: SolverReply<AnyPlan>) => {
      if (reply.type === 'alive') return
      if (reply.type === 'failed') return reject(new Error(reply.message))
      const { bound } = fileFigures(instance, reply.state)
      if (bound !== null && sign * bound > sign * tightestBound) tightestBound = bound
      if (reply.state.plan) firstPlanSeconds ??= elapsed()
      if (tightestBound > 0) firstBoundSeconds ??= elapsed()
      if (reply.type === 'done') resolve(reply.state)
    })
    child.on('close', () => reject(new Error(`The solver died on ${name}.`)))
  })
  child.send({ type: 'solve', problem: instance.problem, options: { ...options, timeLimitSeconds } })
  const stop = stopSeconds && setTimeout(() => child.send({ type: 'stop' }), 1000 * (stopSeconds - elapsed()))
  const state = await answer.finally(() => clearTimeout(stop))
  const seconds = elapsed()
  await exit

  const { cost, bound } = fileFigures(instance, state)
  // With fewest routes first, a plan with more routes than the best may be shorter.
  const isComparable = instance.routePenalty === undefined || state.status === 'optimal'
  const fault = faultOf(known, sign, state, isComparable ? cost : null, tightestBound)
  if (fault) {
    console.log(`WRONG on ${name}: ${fault}`)
    process.exitCode = 1
  }
  const customers = (await loadKind(instance.problem)).formulate(instance.problem).size
  return { known, customers, state, cost, bound, seconds, firstPlanSeconds, firstBoundSeconds }
}

function faultOf(
  known: Known,
  sign: number,
  { status, warnings }: State,
  cost: number | null,
  bound: number,
): string | null {
  const { value, isProven, tolerance } = known
  if (status === 'infeasible') return 'called infeasible'
  if (value !== null && sign * (bound - value) > tolerance) return `bound ${bound} beyond the best known value`
  if (value !== null && isProven && cost !== null && sign * (value - cost) > tolerance)
    return 'better than the proven optimum'
  return warnings.find((warning) => warning.includes('failed')) ?? null
}
