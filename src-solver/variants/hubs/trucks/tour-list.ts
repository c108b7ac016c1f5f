// The cheapest tour of each type of truck through each set of hubs, by dynamic programming over the sets.
import type { HubProblem } from '../problem.ts'
import { type Progress, type Tour, type Truck, trucksOf } from './truck.ts'

/** Enough for one type of truck and 12 hubs. Each is a column of the engine's LP. */
const MOST_TOURS = 4200
const MOST_BEGINNINGS = 300_000
/** A set is the sum of its hubs' powers of two, which must be exact. */
const MOST_HUBS = 52

/** By set, the beginnings that no other to the same hub beats in both distance and time. */
type Layer = Map<number, Progress[]>

const known = new WeakMap<HubProblem, readonly Tour[] | null>()

/** Null if there are too many. No triangle inequality is assumed. */
export function listTours(problem: HubProblem): readonly Tour[] | null {
  if (!known.has(problem)) known.set(problem, problem.hubs.length > MOST_HUBS ? null : enumerate(problem))
  return known.get(problem) ?? null
}

function enumerate(problem: HubProblem): Tour[] | null {
  const tours: Tour[] = []
  let beginnings = 0
  for (const truck of trucksOf(problem)) {
    const { start } = truck
    let layer: Layer = new Map(start ? [[0, [start]]] : [])
    while (layer.size > 0) {
      const next: Layer = new Map()
      for (const [set, ways] of layer) {
        if (set > 0) tours.push(...cheapestOf(truck, ways))
        beginnings += ways.length
        if (tours.length > MOST_TOURS || next.size > MOST_TOURS || beginnings > MOST_BEGINNINGS) return null
        for (const hub of problem.hubs.keys())
          for (const way of ways) keep(next, set + 2 ** hub, truck.extend(way, hub))
      }
      layer = next
    }
  }
  return tours
}

function cheapestOf(truck: Truck, ways: readonly Progress[]): Tour[] {
  const tours = ways.flatMap((way) => truck.finish(way) ?? [])
  return tours.sort((first, second) => first.cost - second.cost).slice(0, 1)
}

function keep(layer: Layer, set: number, way: Progress | null): void {
  if (!way) return
  const beats = (first: Progress, second: Progress): boolean =>
    first.location === second.location && first.distance <= second.distance && first.time <= second.time
  const rivals = layer.get(set) ?? []
  if (!rivals.some((rival) => beats(rival, way))) layer.set(set, [...rivals.filter((rival) => !beats(way, rival)), way])
}
