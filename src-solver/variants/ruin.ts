// Parts for ruin and recreate on routes of any kind of stop (Christiaens and Vanden Berghe 2020).
import type { Random } from '../heuristic/random.ts'

const NEAREST = 100
const MEAN_REMOVED = 10
const LONGEST_STRING = 10
/** The chance that a string spares a run of stops in its middle, and that this run ends at each further stop. */
const SPLIT = 0.5
const SPARED_RUN_ENDS = 0.1
/** Strings alone seldom empty a route, so its fixed cost would never be saved. */
const WHOLE_ROUTE = 0.03
const LONGEST_WHOLE_ROUTE = 60

/** The chance with which an insertion should overlook a position. */
export const BLINK = 0.01

/** For each order: itself, then the nearest others. A list is sorted when it is first asked for. */
export function nearestOrders(
  count: number,
  distance: (from: number, to: number) => number,
): (order: number) => readonly number[] {
  const lists = new Array<number[] | undefined>(count)
  const sortAround = (order: number): number[] => {
    const distances = Array.from({ length: count }, (_, other) =>
      other === order ? -Infinity : distance(order, other),
    )
    return [...distances.keys()].sort((first, second) => distances[first] - distances[second]).slice(0, NEAREST)
  }
  return (order) => (lists[order] ??= sortAround(order))
}

export interface Ruined<Stop> {
  /** By the index of each route that lost stops, those that remain. */
  readonly kept: Map<number, Stop[]>
  readonly removed: Stop[]
}

/**
 * Takes a string of consecutive stops from each of a few routes that visit the first orders of `around`. An order may
 * be on several routes. The routes are not changed. Without the triangle inequality, what is kept may break a rule.
 */
export function removeStrings<Stop>(
  routes: readonly (readonly Stop[])[],
  orderOf: (stop: Stop) => number,
  around: readonly number[],
  random: Random,
  meanRemoved: number = MEAN_REMOVED,
): Ruined<Stop> {
  const ranks = new Map(around.map((order, rank) => [order, rank]))
  const nearest: { route: number; position: number; rank: number }[] = []
  let [stopCount, routeCount] = [0, 0]
  routes.forEach((stops, route) => {
    let [position, rank] = [-1, Infinity]
    for (let index = 0; index < stops.length; index++) {
      const own = ranks.get(orderOf(stops[index])) ?? Infinity
      if (own < rank) [position, rank] = [index, own]
    }
    if (position >= 0) nearest.push({ route, position, rank: rank + random.fraction() })
    stopCount += stops.length
    routeCount += Number(stops.length > 0)
  })
  const longest = Math.min(LONGEST_STRING, Math.max(2, stopCount / Math.max(1, routeCount)))
  const strings = 1 + random.below(Math.max(1, (4 * meanRemoved) / (1 + longest) - 1))
  const ruined: Ruined<Stop> = { kept: new Map(), removed: [] }
  for (const { route, position } of nearest.sort((first, second) => first.rank - second.rank).slice(0, strings)) {
    const isRemoved = chooseString(routes[route].length, position, longest, random)
    const kept: Stop[] = []
    routes[route].forEach((stop, index) => (isRemoved(index) ? ruined.removed : kept).push(stop))
    ruined.kept.set(route, kept)
  }
  return ruined
}

function chooseString(length: number, position: number, longest: number, random: Random): (index: number) => boolean {
  if (length <= LONGEST_WHOLE_ROUTE && random.chance(WHOLE_ROUTE)) return () => true
  const removed = 1 + random.below(Math.min(length, longest))
  let spared = 0
  if (removed > 1 && removed < length && random.chance(SPLIT)) {
    do spared++
    while (removed + spared < length && !random.chance(SPARED_RUN_ENDS))
  }
  const span = removed + spared
  const earliest = Math.max(0, position - span + 1)
  const first = earliest + random.below(Math.min(position, length - span) - earliest + 1)
  const gap = first + (spared > 0 ? 1 + random.below(removed - 1) : removed)
  return (index) => index >= first && index < first + span && (index < gap || index >= gap + spared)
}

/** A copy in the order of insertion: at random, or largest, farthest or nearest first, in the ratio 4:4:2:1. */
export function insertionOrder<Order>(
  orders: readonly Order[],
  random: Random,
  demand: (order: Order) => number,
  remoteness: (order: Order) => number,
): Order[] {
  const draw = random.below(11)
  const urgency = (order: Order): number =>
    draw < 4 ? 0 : draw < 8 ? demand(order) : draw < 10 ? remoteness(order) : -remoteness(order)
  return orders
    .map((order) => ({ order, key: urgency(order), tie: random.fraction() }))
    .sort((first, second) => second.key - first.key || first.tie - second.tie)
    .map(({ order }) => order)
}
