import { describe, expect, it } from 'vitest'
import type { AssignmentProblem } from '../../../src-solver/applications/problems/assignment.ts'
import type { BlackAndWhiteProblem } from '../../../src-solver/applications/problems/black-and-white.ts'
import type { PackingProblem } from '../../../src-solver/applications/problems/packing.ts'
import type { SelectionProblem } from '../../../src-solver/applications/problems/selection.ts'
import { solveModel } from '../../../src-solver/engine/solve-model.ts'
import { SERVE_ALL } from '../../../src-solver/models/goal.ts'
import type { Formulation } from '../../../src-solver/variants/formulation.ts'
import { type AnyProblem, loadKind } from '../../../src-solver/variants/kinds.ts'
import { Dice, list } from '../../support/dice.ts'
import { highs, ROUNDS } from '../../support/exact.ts'

/** A problem, and plans among which is a best one if there is any. */
type Case = { problem: AnyProblem; plans: unknown[] }

const table = (dice: Dice, rows: number, columns: number, most: number) =>
  list(rows, () => list(columns, () => (dice.chance(10) ? 0 : dice.whole(1, most))))

/** Every way to share the first so many numbers out into groups, in any order within them if `isOrdered`. */
function groupings(count: number, isOrdered: boolean, mayLeaveOut: boolean): number[][][] {
  if (count === 0) return [[]]
  return groupings(count - 1, isOrdered, mayLeaveOut).flatMap((groups) => [
    ...(mayLeaveOut ? [groups] : []),
    [...groups, [count - 1]],
    ...groups.flatMap((group, at) =>
      list(isOrdered ? group.length + 1 : 1, (position) => groups.with(at, group.toSpliced(position, 0, count - 1))),
    ),
  ])
}

function assignment(dice: Dice): Case {
  const [agents, jobs] = [dice.whole(1, 3), dice.whole(0, 6)]
  const capacities = list(agents, () => dice.whole(0, 18))
  const problem: AssignmentProblem = {
    kind: 'assignment',
    capacities,
    costs: table(dice, agents, jobs, 30),
    weights: table(dice, agents, jobs, 9),
  }
  const plans = list(agents ** jobs, (code) => ({
    jobs: list(agents, (agent) =>
      list(jobs, (job) => job).filter((job) => Math.floor(code / agents ** job) % agents === agent),
    ),
  }))
  return { problem, plans }
}

const packing =
  (dimensions: number) =>
  (dice: Dice): Case => {
    const capacities = list(dimensions, () => dice.whole(8, 14))
    const problem: PackingProblem = { kind: 'packing', capacities, sizes: table(dice, dice.whole(0, 7), dimensions, 9) }
    return { problem, plans: groupings(problem.sizes.length, false, false).map((bins) => ({ bins })) }
  }

const selection =
  (kind: SelectionProblem['kind'], hasLoads = true) =>
  (dice: Dice): Case => {
    const size = dice.whole(0, 5)
    const [[profits], [demands]] = [table(dice, 1, size, 25), table(dice, 1, size, 6)]
    const problem = {
      ...{ kind, profits, distances: table(dice, size + 1, size + 1, 20), vehicles: dice.pick([0, 1, 2, 2, 3]) },
      ...(hasLoads && { loads: { demands, capacity: dice.whole(3, 12) } }),
      ...(kind === 'orienteering' && { longest: dice.whole(0, 40) }),
      ...(kind === 'service-levels' && {
        levels: table(dice, 2, size, 5).map((weights) => ({ weights, least: dice.whole(0, 2 * size) })),
      }),
    } as SelectionProblem
    return { problem, plans: groupings(size, true, true).map((routes) => ({ routes })) }
  }

function blackAndWhite(dice: Dice): Case {
  const size = dice.whole(2, 6)
  const problem: BlackAndWhiteProblem = {
    ...{
      kind: 'black-and-white',
      blacks: dice.whole(1, Math.min(4, size)),
      mostWhites: dice.whole(0, 4),
      longest: dice.whole(8, 30),
    },
    ...{ costs: table(dice, size, size, 30), lengths: table(dice, size, size, 12) },
  }
  return { problem, plans: groupings(size, true, false).flatMap(([tour, other]) => (other ? [] : { tour })) }
}

describe.each(
  Object.entries({
    'generalised assignment': assignment,
    'bin packing': packing(1),
    'vector packing': packing(3),
    'team orienteering': selection('orienteering', false),
    'capacitated team orienteering': selection('orienteering'),
    'profitable tour': selection('profitable-tour'),
    'service levels': selection('service-levels'),
    'black-and-white tour': blackAndWhite,
  }),
)('%s', (_, draw) => {
  it('is proven as brute force finds it, and its heuristic finds a plan where there is one', async () => {
    let feasible = 0
    for (let seed = 0; seed < 14 * ROUNDS; seed++) {
      const { problem, plans } = draw(new Dice(seed))
      const { validate, formulate } = await loadKind(problem)
      validate(problem)
      const formulation: Formulation<unknown> = formulate(problem)
      const costOf = (plan: unknown) => {
        const verdict = plan ? formulation.check(plan) : undefined
        return verdict?.violations.length === 0 ? verdict.cost : Infinity
      }
      const optimum = plans.reduce<number>((least, plan) => Math.min(least, costOf(plan)), Infinity)
      const label = `seed ${seed}`
      expect(formulation.quickBound?.(0) ?? 0, label).toBeLessThanOrEqual(optimum)
      if (formulation.isInfeasible) expect(optimum, label).toBe(Infinity)

      const search = formulation.search!({ seed })
      for (let step = 0; step < 2 || (step < 50 && !search.best && optimum < Infinity); step++) search.step()
      if (!formulation.isInfeasible)
        expect([search.best !== null, costOf(search.best) < Infinity], label).toEqual([
          optimum < Infinity,
          optimum < Infinity,
        ])

      const { model, toPlan, toPaths } = formulation.exactModel(SERVE_ALL)
      const paths = seed % 2 === 0 && optimum < Infinity ? toPaths?.(search.best) : []
      const { isProven, solution } = solveModel(model, highs, { paths })
      expect([isProven, solution?.cost ?? Infinity, costOf(solution && toPlan(solution))], label).toEqual([
        true,
        optimum,
        optimum,
      ])
      feasible += Number(optimum < Infinity)
    }
    expect(feasible).toBeGreaterThan(4)
  })
})
