import { distanceBetween, durationBetween } from '../../../problem/problem.ts'
import type { PairsProblem } from '../problem.ts'

const NEAREST_KEPT = 64
/** The first few, which a path remembers from the start, are orders that it could begin again. */
const NEAREST_REMEMBERED = 7

/** For the first stop of each order, and then the delivery of each pair, the nearest orders. */
export function nearestOrders(problem: PairsProblem, orders: readonly (readonly number[])[]): number[][] {
  const { travel, customers, pairs } = problem
  const apart = (first: number, second: number): number => {
    const [from, to] = [customers[first].location, customers[second].location]
    return distanceBetween(travel, from, to) + distanceBetween(travel, to, from)
  }
  const isOnTime = (stops: readonly number[]): boolean => {
    let time = customers[stops[0]].earliest
    return stops.slice(1).every((stop, index) => {
      const [from, to] = [customers[stops[index]], customers[stop]]
      time = Math.max(to.earliest, time + from.service + durationBetween(travel, from.location, to.location))
      return time <= to.latest
    })
  }
  // A pair can begin again only after its delivery, which comes before the stop or after it.
  const mayRecur = ([first, ...rest]: readonly number[], via: number): boolean =>
    isOnTime([first, ...rest, via, first]) || isOnTime([first, via, ...rest, first])
  return [...orders.map(([first]) => first), ...pairs.map(({ delivery }) => delivery)].map((stop) => {
    const distances = orders.map((stops) => stops.reduce((sum, other) => sum + apart(stop, other), 0) / stops.length)
    const own = orders.findIndex((stops) => stops.includes(stop))
    const nearest = [...orders.keys()]
      .filter((order) => order !== own)
      .sort((first, second) => distances[first] - distances[second])
      .slice(0, NEAREST_KEPT)
    const remembered = nearest.filter((order) => mayRecur(orders[order], stop)).slice(0, NEAREST_REMEMBERED)
    return [...new Set([...(orders[own][0] === stop ? [] : [own]), ...remembered, ...nearest])]
  })
}
