// Between the engine's solutions and plans.
import { fitsDuration } from '../engine/model/duration.ts'
import type { Path, Solution } from '../engine/model/model.ts'
import { ordersAt, totalLoad } from '../problem/loading.ts'
import type { Plan, Route } from '../problem/plan.ts'
import { firstStation } from '../problem/stops.ts'
import type { Fleet } from './fleet.ts'
import type { Vertex } from './rules/rule.ts'
import type { VehicleGraph } from './vehicle-graph.ts'

interface Walk {
  readonly vertex: number
  readonly arcs: readonly number[]
  readonly consumed: readonly number[]
}

export function toRoute({ graphs }: Fleet, { graph, arcs }: Path): Route {
  const { vehicleType, sets, heads } = graphs[graph]
  return { vehicleType, stops: [...arcs].map((arc) => sets[heads[arc]]).filter((stop) => stop >= 0) }
}

/** The assignments to lockers are the first of the master's variables. */
export function toPlan(fleet: Fleet, { paths, masterValues }: Solution): Plan {
  const routes = paths
    .map((path) => toRoute(fleet, path))
    .filter(({ stops }) => stops.some((stop) => stop < firstStation(fleet.problem)))
  const parcels = fleet.lockers.assignments
    .filter((_, index) => masterValues[index] > 0.5)
    .map(({ customer, locker }) => ({ customer, locker }))
  return parcels.length > 0 ? { routes, parcels } : { routes }
}

/** Columns to start from. Each stop is reached as early as it can be, so a route that needs better timing is left out. */
export function toPaths(
  { problem, graphs }: Fleet,
  { routes, parcels }: Plan,
  isChosen: (vertex: Vertex) => boolean = () => true,
): Path[] {
  const standsFor = (stop: number): ((vertex: Vertex) => boolean) => {
    const load = totalLoad(problem, ordersAt(problem, parcels, stop), 0)
    return (vertex: Vertex): boolean =>
      vertex.stop === stop &&
      isChosen(vertex) &&
      (!vertex.parcels || (vertex.parcels.least <= load && load <= vertex.parcels.most))
  }
  return routes.flatMap(({ vehicleType, stops }) => {
    const steps = stops.map(standsFor)
    for (const [index, graph] of graphs.entries()) {
      const arcs = graph.vehicleType === vehicleType && follow(graph, steps)
      if (arcs) return [{ graph: index, arcs }]
    }
    return []
  })
}

/** A path through a vertex that passes each test in turn. */
export function follow(graph: VehicleGraph, steps: readonly ((vertex: Vertex) => boolean)[]): Int32Array | undefined {
  const { source, sink, resources } = graph
  const atSource = [{ vertex: source, arcs: [], consumed: resources.map(({ lower }) => lower[source]) }]
  const starts = [...atSource, ...advance(graph, atSource, ({ role }) => role === 'start')]
  const isEnd = ({ role }: Vertex): boolean => role === 'end'
  const ends = [...steps, isEnd].reduce((walks, step) => advance(graph, walks, step), starts)
  return [...ends, ...advance(graph, ends, isEnd)]
    .filter(({ vertex }) => vertex === sink)
    .map(({ arcs }) => Int32Array.from(arcs))
    .find((arcs) => fitsDuration(graph, arcs))
}

/** For each vertex wanted, the walk there that has used least of the first resource. */
function advance(
  { tails, heads, vertices, resources }: VehicleGraph,
  walks: readonly Walk[],
  isWanted: (vertex: Vertex) => boolean,
): Walk[] {
  const best = new Map<number, Walk>()
  for (const walk of walks) {
    for (let arc = firstArc(tails, walk.vertex); tails[arc] === walk.vertex; arc++) {
      const vertex = heads[arc]
      if (!isWanted(vertices[vertex])) continue
      const consumed = resources.map(({ consumption, lower }, index) =>
        Math.max(lower[vertex], walk.consumed[index] + consumption[arc]),
      )
      const fits = resources.every(({ upper }, index) => consumed[index] <= upper[vertex])
      if (fits && consumed[0] <= (best.get(vertex)?.consumed[0] ?? Infinity))
        best.set(vertex, { vertex, arcs: [...walk.arcs, arc], consumed })
    }
  }
  return [...best.values()]
}

function firstArc(tails: Int32Array, tail: number): number {
  let low = 0
  for (let high = tails.length; low < high;) {
    const middle = (low + high) >> 1
    if (tails[middle] < tail) low = middle + 1
    else high = middle
  }
  return low
}
