// The classes of columns that component-bound branching counts, and how they are priced (Vanderbeck 2011, 5 and 7).
import { withFittingRoutes } from '../branching/decision.ts'
import type { Prices } from '../master/duals.ts'
import type { ClassRow, ComponentBound } from '../master/rows.ts'
import type { Resource } from '../model/model.ts'
import type { PreparedGraph, PreparedModel } from '../model/prepared-model.ts'
import type { GraphPricer, PricedPath } from '../pricing/graph-pricer.ts'
import { closeArcs, type GraphState } from '../pricing/graph-state.ts'

/** What one use of an arc counts for. In a symmetric graph, whose columns have no direction, twins are one edge. */
export function componentsOf(graph: PreparedGraph, kind: ComponentBound['kind'], arc: number): number[] {
  const { headSets, mappingStarts, mappedVariables, twins } = graph
  if (kind === 'variable') return [...mappedVariables.subarray(mappingStarts[arc], mappingStarts[arc + 1])]
  return [kind === 'set' ? headSets[arc] : Math.min(arc, twins?.[arc] ?? arc)]
}

function usesOf(graph: PreparedGraph, { kind, index }: ComponentBound, arc: number): number {
  return componentsOf(graph, kind, arc).filter((component) => component === index).length
}

export function meets(graph: PreparedGraph, bound: ComponentBound, arcs: Int32Array): boolean {
  const isReached = arcs.reduce((sum, arc) => sum + usesOf(graph, bound, arc), 0) >= bound.least
  return isReached === bound.isReached
}

export function startsWith(bounds: readonly ComponentBound[], prefix: readonly ComponentBound[]): boolean {
  const nameOf = ({ kind, index, least, isReached }: ComponentBound): string => `${kind} ${index} ${least} ${isReached}`
  return prefix.length <= bounds.length && prefix.every((bound, place) => nameOf(bound) === nameOf(bounds[place]))
}

/**
 * Prices the whole graph, and then each class with the duals of the classes around it. Classes are nested and their duals
 * positive, so a path is never given less than its reduced cost, and in its innermost class just that.
 */
export function priceByClass(
  model: PreparedModel,
  index: number,
  pricer: GraphPricer,
  prices: Prices,
  price: (prices: Prices) => PricedPath[] | null,
): PricedPath[] | null {
  const { state } = pricer
  const graph = model.graphs[index]
  const classes = prices.classes?.filter(({ row }) => row.graph === index) ?? []
  const found = price(prices)
  if (!found || classes.length === 0) return found
  for (const { row } of classes) {
    const rewards = prices.rewards.slice()
    for (const outer of classes)
      if (startsWith(row.bounds, outer.row.bounds)) rewards[graph.countVariable] += outer.reward
    pricer.state = classState(graph, state, row)
    const paths = price({ ...prices, rewards })
    pricer.state = state
    if (!paths) return null
    found.push(...paths)
  }
  return found.sort((first, second) => first.reducedCost - second.reducedCost)
}

/** No path earns more than this from classes, which elimination and pools leave out of its reduced cost. */
export function mostClassReward({ classes = [] }: Prices, graph: number): number {
  return classes.reduce((sum, { row, reward }) => sum + (row.graph === graph ? reward : 0), 0)
}

const classStates = new WeakMap<ClassRow, { whole: GraphState; narrowed: GraphState }>()

function classState(graph: PreparedGraph, whole: GraphState, row: ClassRow): GraphState {
  const known = classStates.get(row)
  if (known?.whole === whole) return known.narrowed
  const bans = row.bounds.filter(({ least, isReached }) => least === 1 && !isReached)
  const counters = row.bounds
    .filter((bound) => !bans.includes(bound))
    .map((bound) => ({ kind: 'resource', resource: counterFor(graph, bound) }) as const)
  const narrowed = withFittingRoutes(graph, {
    ...closeArcs(whole, (arc) => bans.some((bound) => usesOf(graph, bound, arc) > 0)),
    restrictions: [...whole.restrictions, ...counters],
  })
  classStates.set(row, { whole, narrowed })
  return narrowed
}

/** Counts the uses up to their limit, or those still owed down to none. */
function counterFor(graph: PreparedGraph, bound: ComponentBound): Resource {
  const { least, isReached } = bound
  return {
    consumption: graph.tails.map((_, arc) => (isReached ? -1 : 1) * usesOf(graph, bound, arc)),
    lower: graph.sets.map((_, vertex) => (isReached && vertex === graph.source ? least : 0)),
    upper: graph.sets.map((_, vertex) => (isReached ? (vertex === graph.sink ? 0 : least) : least - 1)),
  }
}
