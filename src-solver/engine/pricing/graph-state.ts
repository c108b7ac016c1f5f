import type { Pool } from '../enumeration/pool.ts'
import type { Graph, Resource } from '../model/model.ts'
import type { PreparedGraph } from '../model/prepared-model.ts'
import { fitsTokens } from '../model/tokens.ts'
import type { Follower } from '../strategies/followers.ts'

/** A branching decision that every path must obey. */
export type Restriction =
  | { readonly kind: 'apart' | 'together'; readonly first: number; readonly second: number }
  /** Limits the first resource at the vertices of one set. */
  | { readonly kind: 'window'; readonly set: number; readonly lower: number; readonly upper: number }
  | { readonly kind: 'resource'; readonly resource: Resource }

/** What is left of a graph in one node of the tree. It is never changed, so nodes share it. */
export interface GraphState {
  readonly openArcs: Int32Array
  /**
   * Per open arc, the first resource is raised to `from` at its tail and may not pass `until` at its head. These are
   * the jump arcs and eliminated bucket arcs of Sadykov, Uchoa and Pessoa (2021, 4), free of any bucket size.
   */
  readonly from: Int32Array
  readonly until: Int32Array
  readonly enforcesLazyResources: boolean
  /** The lazy tokens that pricing leaves out. */
  readonly relaxedTokens?: readonly number[]
  readonly restrictions: readonly Restriction[]
  /** Decisions that the kernel does not know of. It prices a graph that has some only heuristically. */
  readonly followers?: readonly Follower[]
  /** Once enumerated, the only paths left. */
  readonly pool: Pool | null
}

export function wholeGraph(graph: Graph): GraphState {
  const [{ lower, upper }] = graph.resources
  return {
    openArcs: graph.tails.map((_, arc) => arc),
    from: graph.tails.map((tail) => lower[tail]),
    until: graph.heads.map((head) => upper[head]),
    enforcesLazyResources: false,
    restrictions: [],
    pool: null,
  }
}

export function closeArcs(state: GraphState, isClosed: (arc: number) => boolean): GraphState {
  const isKept = (_: number, position: number): boolean => !isClosed(state.openArcs[position])
  return {
    ...state,
    openArcs: state.openArcs.filter(isKept),
    from: state.from.filter(isKept),
    until: state.until.filter(isKept),
  }
}

/** The resources that pricing must track, restrictions included. */
export function activeResources(graph: PreparedGraph, state: GraphState): Resource[] {
  const resources = graph.resources.filter(({ lazy }) => !lazy || state.enforcesLazyResources)
  for (const restriction of state.restrictions) {
    if (restriction.kind === 'window') resources[0] = narrow(graph, resources[0], restriction)
    else if (restriction.kind === 'resource') resources.push(restriction.resource)
    else if (restriction.kind === 'apart') resources.push(visitCounter(graph, restriction, 1, 1, 1))
    // A difference that may be positive neither way round is zero.
    else resources.push(visitCounter(graph, restriction, 1, -1, 0), visitCounter(graph, restriction, -1, 1, 0))
  }
  return resources
}

/** At most the number of {@link activeResources}, and above 1 whenever that is. */
export function resourceCount({ resources }: Graph, { enforcesLazyResources, restrictions }: GraphState): number {
  const counters = restrictions.filter(({ kind }) => kind !== 'window')
  return resources.filter(({ lazy }) => !lazy || enforcesLazyResources).length + counters.length
}

function narrow(graph: PreparedGraph, resource: Resource, window: Restriction & { kind: 'window' }): Resource {
  const isInSet = (vertex: number): boolean => graph.sets[vertex] === window.set
  return {
    consumption: resource.consumption,
    lower: resource.lower.map((limit, vertex) => (isInSet(vertex) ? Math.max(limit, window.lower) : limit)),
    upper: resource.upper.map((limit, vertex) => (isInSet(vertex) ? Math.min(limit, window.upper) : limit)),
  }
}

function visitCounter(
  graph: PreparedGraph,
  pair: { first: number; second: number },
  atFirst: number,
  atSecond: number,
  mostAtSink: number,
): Resource {
  const sets = pair.first === pair.second ? graph.headParents : graph.headSets
  return {
    consumption: sets.map((set) => (set === pair.first ? atFirst : set === pair.second ? atSecond : 0)),
    lower: graph.sets.map((_, vertex) => (vertex === graph.source ? 0 : -1)),
    upper: graph.sets.map((_, vertex) => (vertex === graph.sink ? mostAtSink : 1)),
  }
}

export function fitsResources(graph: Graph, resources: readonly Resource[], arcs: Int32Array): boolean {
  for (const { consumption, lower, upper } of resources) {
    let consumed = lower[graph.source]
    for (const arc of arcs) {
      consumed = Math.max(lower[graph.heads[arc]], consumed + consumption[arc])
      if (consumed > upper[graph.heads[arc]]) return false
    }
  }
  return true
}

/** Returns a test of whether a path uses only open arcs and obeys the active resources. */
export function pathTest(graph: PreparedGraph, state: GraphState): (arcs: Int32Array) => boolean {
  const isOpen = new Uint8Array(graph.tails.length)
  for (const arc of state.openArcs) isOpen[arc] = 1
  const resources = activeResources(graph, state)
  return (arcs) =>
    arcs.every((arc) => isOpen[arc] === 1) &&
    fitsResources(graph, resources, arcs) &&
    fitsTokens(graph, arcs, state.relaxedTokens)
}
