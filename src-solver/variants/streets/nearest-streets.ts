import { distanceBetween } from '../../problem/problem.ts'
import { siteAt } from '../../problem/stops.ts'
import type { StreetProblem } from './problem.ts'

/** For a stop, at most so many other streets, nearest first: by the ways between all their ends (Pessoa et al. 2020, 6.1). */
export function nearestStreets(problem: StreetProblem, most: number): (stop: number) => number[] {
  const { customers, travel } = problem
  const between = (from: number, to: number): number =>
    from === to ? 0 : distanceBetween(travel, from, to) + distanceBetween(travel, to, from)
  return (stop) => {
    const { location } = siteAt(problem, stop)
    const end = customers[stop]?.endLocation ?? location
    const toJunction = (junction: number): number => between(location, junction) + between(end, junction)
    const distances = Float64Array.from(
      customers,
      (other) => toJunction(other.location) + toJunction(other.endLocation),
    )
    const farthest = distances.toSorted()[most] ?? Infinity
    return [...customers.keys()]
      .filter((other) => other !== stop && distances[other] <= farthest)
      .sort((first, second) => distances[first] - distances[second])
      .slice(0, most)
  }
}
