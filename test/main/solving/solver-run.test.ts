import { afterEach, expect, test, vi } from 'vitest'
import { buildDayModel } from '../../../src-main/solving/day-model.ts'
import { GRACE_MILLISECONDS, MOST_MISSED_BEATS, runSolver } from '../../../src-main/solving/solver-run.ts'
import { HEARTBEAT_MS } from '../../../src-solver/run/protocol.ts'
import { ScriptedSolver } from '../support/backends.ts'
import { dayOf, planOf, stateOf } from '../support/days.ts'

const { problem } = await buildDayModel(dayOf())
const state = stateOf(planOf([0]))

afterEach(() => void vi.useRealTimers())

test.each(['Stop', 'its time limit'])('a solver that ignores %s is ended, and its plan kept', async (cause) => {
  vi.useFakeTimers()
  const solver = Object.assign(new ScriptedSolver(), { deaf: true })
  const run = runSolver(solver.launch, problem, cause === 'Stop' ? {} : { timeLimitSeconds: 0 }, () => {})
  solver.listener.onReply({ type: 'progress', state })
  if (cause === 'Stop') run.stop()
  vi.advanceTimersByTime(GRACE_MILLISECONDS)
  expect(await run.outcome).toMatchObject({
    failure: null,
    state: { plan: state.plan, warnings: [expect.any(String)] },
  })
  expect(solver.killed).toBe(true)
})

test('a fault of the solver is a failure, never a verdict', async () => {
  const solver = new ScriptedSolver()
  const run = runSolver(solver.launch, problem, {}, () => {})
  solver.listener.onReply({ type: 'failed', message: 'Out of memory.' })
  expect(await run.outcome).toMatchObject({
    failure: 'The solver failed: Out of memory.',
    state: { status: 'unknown' },
  })
})

test('with no time limit, a solver runs for as long as its heart beats, and is ended when it stops', async () => {
  vi.useFakeTimers()
  const solver = new ScriptedSolver()
  const run = runSolver(solver.launch, problem, {}, () => {})
  solver.listener.onReply({ type: 'progress', state })
  for (let round = 0; round < 50; round++) {
    vi.advanceTimersByTime((MOST_MISSED_BEATS.later - 1) * HEARTBEAT_MS)
    solver.listener.onReply({ type: 'alive' })
  }
  expect(solver.killed).toBe(false)
  vi.advanceTimersByTime(MOST_MISSED_BEATS.later * HEARTBEAT_MS)
  expect(await run.outcome).toMatchObject({ failure: expect.stringContaining('stopped answering'), state })
  expect([solver.killed, vi.getTimerCount()]).toEqual([true, 0])
})

test('a solver that cannot be started is a failure too', async () => {
  const launch = () => {
    throw new Error('spawn ENOMEM')
  }
  const { failure } = await runSolver(launch, problem, {}, () => {}).outcome
  expect(failure).toBe('The solver could not be started: spawn ENOMEM.')
})
