import { scramble } from '../random.ts'
import { waitingOn } from './duration.ts'
import type { Path } from './model.ts'
import type { PreparedModel } from './prepared-model.ts'

export interface Column extends Path {
  /** In the model's units. */
  readonly cost: number
  /** The sets of the vertices between source and sink. */
  readonly sets: readonly number[]
  /** The same for a path and, in a symmetric graph, its reverse. A collision can only weaken a bound. */
  readonly key: number
}

export interface UsedColumn {
  readonly column: Column
  readonly value: number
}

export function createColumn(model: PreparedModel, graphIndex: number, arcs: Int32Array): Column {
  const graph = model.graphs[graphIndex]
  const sets: number[] = []
  let cost = graph.pathCost + (graph.duration ? graph.duration.waitingCost * waitingOn(graph, arcs) : 0)
  for (let step = 0; step < arcs.length; step++) {
    cost += graph.costs[arcs[step]]
    if (step < arcs.length - 1) sets.push(graph.headSets[arcs[step]])
  }
  return { graph: graphIndex, arcs, cost, sets, key: pathKey(model, graphIndex, arcs) }
}

/** A hash of the arcs in order. In a symmetric graph, the lesser of the path's and its reverse's. */
export function pathKey(model: PreparedModel, graphIndex: number, arcs: Int32Array): number {
  const { twins } = model.graphs[graphIndex]
  const key = hashOf(graphIndex, arcs, null)
  return twins ? Math.min(key, hashOf(graphIndex, arcs, twins)) : key
}

function hashOf(seed: number, arcs: Int32Array, reversingTwins: Int32Array | null): number {
  let low = scramble(seed)
  let high = 0
  for (let step = 0; step < arcs.length; step++) {
    const arc = reversingTwins ? reversingTwins[arcs[arcs.length - 1 - step]] : arcs[step]
    low = scramble(low ^ arc)
    high = (Math.imul(high, 0x2c1b3c6d) + low) | 0
  }
  return (high >>> 12) * 2 ** 32 + low
}

export function parentsOf({ parentSets }: PreparedModel, sets: readonly number[]): number[] {
  return sets.map((set) => parentSets[set])
}

/** The parent sets that the column returns to, and may not. */
export function repeatedSets(model: PreparedModel, { sets }: Pick<Column, 'sets'>): number[] {
  return parentsOf(model, sets).filter(
    (set, position, parents) => set < model.elementarySetCount && parents.indexOf(set) < position,
  )
}

export function isElementary(model: PreparedModel, column: Pick<Column, 'sets'>): boolean {
  return repeatedSets(model, column).length === 0
}
