// The resources as the kernel sees them in one direction. Backward ones are negated, so that both directions only grow.
import { leastConsumption, timeOf } from '../model/duration.ts'
import type { Resource } from '../model/model.ts'
import type { PreparedGraph } from '../model/prepared-model.ts'

export interface Lane {
  readonly start: number
  /** Of the two halves of a path together. */
  readonly joinLimit: number
  readonly consumption: (arc: number) => number
  readonly lower: (arc: number, head: number) => number
  readonly upper: (head: number) => number
}

const UNLIMITED = 1e9
const UNUSED: Lane = { start: 0, joinLimit: 0, consumption: () => 0, lower: () => 0, upper: () => 0 }

export function lanesOf(graph: PreparedGraph, resources: readonly Resource[], isForward: boolean): Lane[] {
  const lanes = resources.map((resource) => plainLane(graph, resource, isForward))
  if (!graph.duration) return lanes
  const [first, second = UNUSED, ...others] = lanes
  return [first, second, ...durationLanes(graph, Math.min(UNLIMITED, graph.duration.longest), isForward), ...others]
}

export function plainLane(
  { source, sink }: PreparedGraph,
  { consumption, lower, upper }: Resource,
  isForward: boolean,
): Lane {
  return {
    start: isForward ? lower[source] : -upper[sink],
    joinLimit: 0,
    consumption: (arc) => consumption[arc],
    lower: (_, head) => (isForward ? lower[head] : -upper[head]),
    upper: (head) => (isForward ? upper[head] : -lower[head]),
  }
}

/** See kernel/duration.ts. They read the graph's own windows, as a narrowed one causes no waiting. */
function durationLanes(graph: PreparedGraph, longest: number, isForward: boolean): Lane[] {
  const time = plainLane(graph, timeOf(graph), isForward)
  const stillToGo = leastConsumption(graph, isForward ? 'sink' : 'source')
  return [
    { ...time, start: 0, joinLimit: longest, upper: (head) => Math.max(-1, longest - stillToGo[head]) },
    {
      start: -time.upper(isForward ? graph.source : graph.sink),
      joinLimit: longest,
      consumption: () => 0,
      lower: (arc, head) => time.consumption(arc) - time.upper(head),
      upper: () => UNLIMITED,
    },
  ]
}
