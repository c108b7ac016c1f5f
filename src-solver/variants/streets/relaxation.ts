// What holds whichever way the streets are served.
import type { Problem, Travel } from '../../problem/problem.ts'
import { endsOf, type StreetProblem } from './problem.ts'
import { asOrdinary } from './unfold.ts'

/** An ordinary problem in which each leg may pick the directions that suit it. Every plan is feasible there, and no dearer. */
export function withFreeTurns(problem: StreetProblem): Problem {
  const { customers, stations = [], depots } = problem
  const others = [...stations, ...depots].map(({ location }) => location)
  const endsBy = (end: 0 | 1, isReversed: boolean): number[] => [
    ...customers.map((street) => endsOf(street, isReversed && !street.isOneWay)[end]),
    ...others,
  ]
  const [entries, otherEntries, exits, otherExits] = [
    endsBy(0, false),
    endsBy(0, true),
    endsBy(1, false),
    endsBy(1, true),
  ]
  const size = entries.length
  const least = (matrix: Int32Array, lengths: readonly number[]): Int32Array => {
    const legs = new Int32Array(size * size)
    for (let from = 0; from < size; from++) {
      const [row, otherRow] = [exits[from] * problem.travel.size, otherExits[from] * problem.travel.size]
      for (let to = 0; to < size; to++) {
        const [entry, other] = [entries[to], otherEntries[to]]
        const leg = Math.min(
          matrix[row + entry],
          matrix[row + other],
          matrix[otherRow + entry],
          matrix[otherRow + other],
        )
        // Half of a street goes to the leg in, and half to the leg out.
        legs[from * size + to] = (lengths[from] >> 1) + leg + (lengths[to] >> 1)
      }
    }
    return legs
  }
  const lengths = entries.map((_, stop) => customers[stop]?.length ?? 0)
  const nothing = lengths.map(() => 0)
  return asOrdinary(problem, ({ distance, duration }): Travel => ({
    size,
    distance: least(distance, lengths),
    duration: least(duration, nothing),
  }))
}
