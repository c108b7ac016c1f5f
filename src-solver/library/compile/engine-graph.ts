import { type Graph as EngineGraph, NO_SET } from '../../engine/model/model.ts'
import { findTwinArcs } from '../../engine/model/symmetry.ts'
import type { Graph } from '../graph.ts'
import type { Network } from './network.ts'

/** A variable that counts one leg, together with its reverse in a symmetric graph. */
export interface LegVariable {
  readonly variable: number
  /** The sets at its ends, in the engine's numbers. */
  readonly ends: readonly [number, number]
}

/** `setNumbers` are the engine's, by the index of a set. Leg variables are numbered from `firstVariable`. */
export function toEngineGraph(
  { data, paths }: Graph,
  { source, sink, vertices, legs, idleLegs }: Network,
  setNumbers: readonly number[],
  firstVariable: number,
): { graph: EngineGraph; legVariables: LegVariable[] } {
  const sets = Int32Array.from(vertices, ({ set }) => (set ? setNumbers[set.index] : NO_SET))
  const mappings = legs.map(({ tail, head, counts }) =>
    [...counts, ...[tail, head].flatMap((end) => vertices[end].set?.visits.index ?? [])].sort((a, b) => a - b),
  )
  const opens = Int32Array.from(vertices, (vertex) => vertex.opens)
  const closes = Int32Array.from(vertices, (vertex) => vertex.closes)
  const unmapped = {
    source,
    sink,
    sets,
    tails: Int32Array.from(legs, ({ tail }) => tail),
    heads: Int32Array.from(legs, ({ head }) => head),
    costs: Float64Array.from(legs, ({ cost }) => cost),
    resources: vertices[source].limits.map((_, resource) => ({
      consumption: Int32Array.from(legs, ({ consumes }) => consumes[resource]),
      lower: Int32Array.from(vertices, ({ limits }) => limits[resource].lower),
      upper: Int32Array.from(vertices, ({ limits }) => limits[resource].upper),
    })),
    tokens: vertices.some((vertex) => Math.max(vertex.opens, vertex.closes) >= 0) ? { opens, closes } : undefined,
    pathCost: data.pathCost,
    countVariable: paths.index,
    leastPaths: data.leastPaths,
    mostPaths: data.mostPaths,
  }
  const twins = findTwinArcs({ ...unmapped, ...pack(mappings) })
  const legVariables: LegVariable[] = []
  legs.forEach((leg, index) => {
    const twin = twins?.[index] ?? index
    if (twin < index || leg.isSecondHalf || idleLegs.has(leg)) return
    const variable = firstVariable + legVariables.length
    legVariables.push({ variable, ends: [sets[leg.tail], sets[leg.head]] })
    for (const counted of new Set([index, twin])) mappings[counted].push(variable)
  })
  return { graph: { ...unmapped, ...pack(mappings) }, legVariables }
}

function pack(mappings: readonly number[][]): Pick<EngineGraph, 'mappingStarts' | 'mappedVariables'> {
  const mappingStarts = new Int32Array(mappings.length + 1)
  mappings.forEach(({ length }, leg) => (mappingStarts[leg + 1] = mappingStarts[leg] + length))
  return { mappingStarts, mappedVariables: Int32Array.from(mappings.flat()) }
}
