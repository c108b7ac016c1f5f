import { afterEach, expect, test, vi } from 'vitest'
import { buildDayModel } from '../../../src-main/solving/day-model.ts'
import { LEAST_SILENT_SECONDS, Pulse } from '../../../src-solver/run/pulse.ts'
import { solve } from '../../../src-solver/run/solve.ts'
import { dayOf, planOf } from '../../main/support/days.ts'

afterEach(() => void vi.useRealTimers())

test('a thread may be silent for half an hour, or for as long as it has worked', () => {
  const pulse = new Pulse()
  for (let step = 0; step < 3; step++) {
    expect(pulse.hasStopped(LEAST_SILENT_SECONDS)).toBe(false)
    pulse.beats[0]++
    pulse.hasStopped(0)
  }
  expect([pulse.hasStopped(3 * LEAST_SILENT_SECONDS), pulse.hasStopped(1)]).toEqual([false, true])
})

test('a run whose thread stays silent ends with its plan and a warning, and claims nothing', async () => {
  const { problem } = await buildDayModel(dayOf({ customers: [{}, {}] }))
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const outcome = solve(problem, { threads: 1, start: planOf([0], [1]) })
  await vi.waitUntil(() => vi.getTimerCount() > 0, { interval: 1, timeout: 60_000 })
  // Two hours go by in which the thread is given no work.
  vi.advanceTimersByTime(4000 * LEAST_SILENT_SECONDS)
  expect(await outcome).toMatchObject({ status: 'feasible', warnings: [expect.stringContaining('It hung')] })
})
