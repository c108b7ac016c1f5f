import type { Draft, Moves } from '../../variants/annealing.ts'
import { nearestOrders } from '../../variants/ruin.ts'
import type { BlackAndWhitePlan, BlackAndWhiteProblem } from '../problems/black-and-white.ts'
import { Fine } from './fine.ts'

const NEAR = 10
const LONGEST_MOVED = 3

/** Brings a place next to a near one, by reversing what lies between them or by moving a short string. */
export function blackAndWhiteMoves(problem: BlackAndWhiteProblem): Moves<BlackAndWhitePlan, BlackAndWhitePlan & Draft> {
  const { blacks, costs, lengths, mostWhites, longest } = problem
  const size = costs.length
  const around = nearestOrders(size, (from, to) => costs[from][to])
  const legCost = costs.reduce((sum, row, place) => sum + row[around(place)[Math.min(3, size - 1)]], 0) / size || 1
  const fine = new Fine(legCost)
  const lengthPerPlace = Math.max(1, (longest * blacks) / size)

  function toDraft(cycle: readonly number[]): BlackAndWhitePlan & Draft {
    const tour = [...cycle.slice(cycle.indexOf(0)), ...cycle.slice(0, cycle.indexOf(0))]
    let [cost, excess, stretchStart, length] = [0, 0, 0, 0]
    for (let position = 1; position <= size; position++) {
      const place = tour[position % size]
      cost += costs[tour[position - 1]][place]
      length += lengths[tour[position - 1]][place]
      if (place >= blacks) continue
      excess += Math.max(0, position - stretchStart - 1 - mostWhites) + Math.max(0, length - longest) / lengthPerPlace
      stretchStart = position
      length = 0
    }
    return fine.charge({ tour }, cost, excess)
  }

  return {
    size,
    serve: 'all',
    legCost,
    construct: () => toDraft([...costs.keys()]),
    change(draft, { random, meter }) {
      fine.follow(draft)
      meter.work += size
      const first = random.below(size)
      const tour = [...draft.tour.slice(first), ...draft.tour.slice(0, first)]
      const other = tour.indexOf(
        random.chance(0.2) ? random.below(size) : around(tour[0])[random.below(Math.min(NEAR, size))],
      )
      if (random.chance(0.5))
        return toDraft([tour[0], ...tour.slice(1, other + 1).reverse(), ...tour.slice(Math.max(1, other + 1))])
      const moved = tour.splice(0, 1 + random.below(LONGEST_MOVED))
      return toDraft(tour.toSpliced(Math.max(0, other - moved.length + random.below(2)), 0, ...moved))
    },
    fromPlan: ({ tour }) => toDraft(tour),
    toPlan: ({ tour }) => ({ tour }),
  }
}
