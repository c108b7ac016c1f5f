// A graph's tokens as the kernel sees them in one direction; see kernel/tokens.ts.
import { timeOf } from '../model/duration.ts'
import type { PreparedGraph } from '../model/prepared-model.ts'
import { tokenCount } from '../model/tokens.ts'
import { plainLane } from './image-lanes.ts'

export interface TokenTables {
  readonly steps: Int32Array
  /** Per vertex and token, the latest time from which the token can still be closed. */
  readonly deadlines: Int32Array
}

const NEVER = -(2 ** 31)
const known = new WeakMap<PreparedGraph, TokenTables[]>()

export function tokenTables(graph: PreparedGraph, isForward: boolean): TokenTables {
  if (!known.has(graph)) known.set(graph, [buildTables(graph, false), buildTables(graph, true)])
  return known.get(graph)![Number(isForward)]
}

function buildTables(graph: PreparedGraph, isForward: boolean): TokenTables {
  const { tokens, sets } = graph
  const count = tokenCount(graph)
  const steps = sets.map((_, vertex) =>
    tokens ? (isForward ? 1 : -1) * (tokens.opens[vertex] - tokens.closes[vertex]) : 0,
  )
  const deadlines = new Int32Array(sets.length * count)
  for (let token = 0; token < count; token++) {
    latestTimes(graph, isForward, (vertex) => steps[vertex] === -1 - token).forEach(
      (time, vertex) => (deadlines[vertex * count + token] = time),
    )
  }
  return { steps, deadlines }
}

function latestTimes(graph: PreparedGraph, isForward: boolean, isTarget: (vertex: number) => boolean): Int32Array {
  const time = plainLane(graph, timeOf(graph), isForward)
  const [tails, heads] = isForward ? [graph.tails, graph.heads] : [graph.heads, graph.tails]
  const latest = graph.sets.map((_, vertex) => (isTarget(vertex) ? time.upper(vertex) : NEVER))
  for (let isSettled = false; !isSettled;) {
    isSettled = true
    for (let arc = 0; arc < tails.length; arc++) {
      if (latest[heads[arc]] < time.lower(arc, heads[arc])) continue
      const departure = Math.min(time.upper(tails[arc]), latest[heads[arc]] - time.consumption(arc))
      if (departure <= latest[tails[arc]]) continue
      latest[tails[arc]] = departure
      isSettled = false
    }
  }
  return latest
}
