// Whether the app survives being killed, and whether it grows with use.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import type { Client } from '../src-main/api/client.ts'
import { killAtRandom } from '../test/main/support/kill-trials.ts'
import { childrenOf, survivorsOf } from '../test/main/support/processes.ts'
import { inBackend, inScratchFolder } from './in-backend.ts'
import { fixed, printRow, printTarget } from './table.ts'

const KILLS = 100
const SOLVES = 50
/** By then all code is loaded and compiled. */
const SETTLED_AFTER = 10
const MOST_MEGABYTES_GAINED = 2

export async function benchKills(seed: number): Promise<void> {
  const tallies = await inScratchFolder((folder) => killAtRandom(folder, KILLS, seed))
  printRow('killed during', 'kills', 'mid-write', 'confirmed')
  for (const [name, { kills, midWrite, confirmed }] of Object.entries(tallies))
    printRow(name, kills, midWrite, confirmed)
  console.log('The workspace opened every time with every confirmed change, and no solver lived on.')
}

/** Stopped at its first plan with a bound, when all its threads are at work. */
async function solveOnce(api: Client, dayId: number): Promise<void> {
  const { promise: bounded, resolve } = Promise.withResolvers<void>()
  const unsubscribe = api.onEvent((event) => {
    if (event.type === 'plan' && (event.plan.result.gap !== null || event.plan.state !== 'running')) resolve()
  })
  const { id: planId } = await api.call('startPlan', { dayId, from: 'scratch' })
  await bounded.finally(unsubscribe)
  const { failure } = await api.call('stopPlan', { planId })
  if (failure !== null) throw new Error(failure)
}

export async function benchRepeatedSolves(): Promise<void> {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc') as () => void
  const held: number[] = []
  await inScratchFolder((folder) =>
    inBackend(folder, async (api) => {
      const { id: dayId } = await api.call('openSample', { sampleId: 'kent', date: '2027-03-01' })
      printRow('after solve', 'held MB', 'RSS MB', 'handles')
      for (let solves = 1; solves <= SOLVES; solves++) {
        await solveOnce(api, dayId)
        if (solves % SETTLED_AFTER !== 0) continue
        if ((await survivorsOf(childrenOf(process.pid))).length > 0) throw new Error('A solver lived on.')
        collectGarbage()
        const { heapUsed, external, rss } = process.memoryUsage()
        held.push((heapUsed + external) / 2 ** 20)
        printRow(solves, fixed(held.at(-1)!, 1), fixed(rss / 2 ** 20, 0), process.getActiveResourcesInfo().length)
      }
    }),
  )
  printTarget(`MB gained from solve ${SETTLED_AFTER} to ${SOLVES}`, held.at(-1)! - held[0], MOST_MEGABYTES_GAINED)
}
