// Routes along streets often meet at a junction, where they can trade their ends for nothing. No removal of a few streets
// does that, so some moves begin with it.
import type { Random } from '../../../heuristic/random.ts'
import type { Tour } from './tour.ts'

/** What a trade is charged, in usual legs: for a vehicle's whole load or hours in excess, and at random. */
const EXCESS = 8
const NOISE = 1

/** A place between two stops of a tour. */
interface Gap {
  readonly tour: Tour
  readonly position: number
}

/**
 * The passes of all tours after a cheap trade beside the street: of two tours' ends, or of one's end for another's
 * beginning, backward. Within one tour that reverses a stretch. The results may break any rule.
 */
export function crossNear(
  tours: readonly Tour[],
  street: number,
  legCost: number,
  random: Random,
): (readonly number[])[] {
  const routes = tours.map(({ passes }) => passes)
  const isStreet = (pass: number): boolean => pass >> 1 === street
  const index = routes.findIndex((passes) => passes.some(isStreet))
  if (index < 0) return routes
  const own = { tour: tours[index], position: routes[index].findIndex(isStreet) + random.below(2) }
  const isBackward = random.chance(0.5)
  let best: Gap | null = null
  let leastCost = Infinity
  for (const tour of tours) {
    if (tour === own.tour && !isBackward) continue
    for (let position = 0; position <= tour.passes.length; position++) {
      const other = { tour, position }
      const cost = extraCost(own, other, isBackward)
      if (cost >= leastCost || isIdle(own, other, isBackward)) continue
      const charged = cost + legCost * (NOISE * random.fraction() + EXCESS * excess(own, other, isBackward))
      if (charged < leastCost) [best, leastCost] = [other, charged]
    }
  }
  if (!best) return routes
  const { others } = own.tour.driver.district
  const backward = (passes: readonly number[]): number[] => passes.map((pass) => others[pass]).reverse()
  if (best.tour === own.tour) {
    const [from, to] = [Math.min(own.position, best.position), Math.max(own.position, best.position)]
    return routes.with(index, routes[index].toSpliced(from, to - from, ...backward(routes[index].slice(from, to))))
  }
  const [[head, tail], [otherHead, otherTail]] = [own, best].map(({ tour: { passes }, position }) => [
    passes.slice(0, position),
    passes.slice(position),
  ])
  routes[index] = [...head, ...(isBackward ? backward(otherHead) : otherTail)]
  routes[tours.indexOf(best.tour)] = isBackward ? [...backward(tail), ...otherTail] : [...otherHead, ...tail]
  return routes
}

function placeBefore({ tour: { driver, passes }, position }: Gap): number {
  return position > 0 ? driver.district.exits[passes[position - 1]] : driver.home
}

function placeAfter({ tour: { driver, passes }, position }: Gap): number {
  return position < passes.length ? driver.district.entries[passes[position]] : driver.finish
}

/** Of the two legs alone. */
function extraCost(own: Gap, other: Gap, isBackward: boolean): number {
  const { driver } = own.tour
  const from = placeBefore(own)
  const to = placeAfter(own)
  const otherFrom = placeBefore(other)
  const otherTo = placeAfter(other)
  const joined = isBackward
    ? driver.legCost(from, otherFrom) + driver.legCost(to, otherTo)
    : driver.legCost(from, otherTo) + driver.legCost(otherFrom, to)
  return joined - driver.legCost(from, to) - driver.legCost(otherFrom, otherTo)
}

/** Whether the trade leaves the routes as they are, or only swaps them. */
function isIdle(own: Gap, other: Gap, isBackward: boolean): boolean {
  if (own.tour === other.tour) return Math.abs(own.position - other.position) < 2
  const rest = other.tour.passes.length - other.position
  if (own.position === 0) return (isBackward ? rest : other.position) === 0
  return own.position === own.tour.passes.length && (isBackward ? other.position : rest) === 0
}

/** In load and in time, as shares of the limits. */
function excess(own: Gap, other: Gap, isBackward: boolean): number {
  if (own.tour === other.tour) return 0
  const [[head, tail], [otherHead, otherTail]] = [own, other].map(({ tour, position }) => {
    const { dimensions } = tour.driver.district
    return [tour.ahead, tour.behind].map(({ loads, durations }, end) => {
      const count = end === 0 ? position : tour.passes.length - position
      return { load: loads[count * dimensions], duration: durations[2 * count] }
    })
  })
  const above = ({ driver }: Tour, first: typeof head, second: typeof head): number =>
    Math.max(0, (first.load + second.load) / driver.capacities[0] - 1 || 0) +
    Math.max(0, (first.duration + second.duration) / driver.longestDuration - 1 || 0)
  return (
    above(own.tour, head, isBackward ? otherHead : otherTail) +
    above(other.tour, tail, isBackward ? otherTail : otherHead)
  )
}
