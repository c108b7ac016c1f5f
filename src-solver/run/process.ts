// The solver process: Electron's utility process, or a forked child with advanced serialization.
import '../library/older-node.ts'
import type { AnyProblem } from '../variants/kinds.ts'
import { endWithParent } from './orphan-guard.ts'
import { HEARTBEAT_MS, type SolverReply, type SolverRequest } from './protocol.ts'
import { solve } from './solve.ts'

type Request = SolverRequest<AnyProblem>
type Reply = SolverReply<unknown>

interface Channel {
  listen(hear: (request: Request) => void): void
  send(reply: Reply, then?: () => void): void
}

interface UtilityPort {
  on(event: 'message', listener: (event: { data: Request }) => void): void
  postMessage(reply: Reply): void
}

/** A utility port cannot say when a message has left. The parent ends the process on its last reply, before this. */
const UTILITY_LINGER_MS = 1000

function openChannel(): Channel {
  const { parentPort } = process as { parentPort?: UtilityPort }
  if (parentPort) {
    return {
      listen: (hear) => parentPort.on('message', ({ data }) => hear(data)),
      send: (reply, then) => {
        parentPort.postMessage(reply)
        if (then) setTimeout(then, UTILITY_LINGER_MS)
      },
    }
  }
  process.on('disconnect', () => process.exit())
  // The parent may have died while this process was loading, leaving its request behind.
  if (process.connected === false) process.exit()
  // Ctrl-C reaches the whole process group. The parent turns it into a stop.
  process.on('SIGINT', () => {})
  return {
    listen: (hear) => process.on('message', hear),
    send: (reply, then) => process.send?.(reply, () => then?.()),
  }
}

const channel = openChannel()
endWithParent()
setInterval(() => channel.send({ type: 'alive' }), HEARTBEAT_MS).unref()
const stop = new AbortController()
/** The request is sent at the launch, and a large one takes most of a second to arrive. */
const startedAt = performance.now()

channel.listen((request) => {
  if (request.type === 'stop') return stop.abort()
  solve(request.problem, {
    ...request.options,
    startedAt,
    signal: stop.signal,
    onProgress: (state) => channel.send({ type: 'progress', state }),
  })
    .then(
      (state): Reply => ({ type: 'done', state }),
      (error: unknown): Reply => ({
        type: 'failed',
        message: error instanceof Error ? error.message : String(error),
      }),
    )
    .then((reply) => channel.send(reply, () => process.exit()))
})
