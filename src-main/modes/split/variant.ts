import type { Violation } from '../../../src-solver/problem/checker.ts'
import type { Problem } from '../../../src-solver/problem/problem.ts'
import { checkSplitPlan, type SplitViolation } from '../../../src-solver/variants/split/checker.ts'
import { splitObstacleFor } from '../../../src-solver/variants/split/obstacles.ts'
import type { SplitPlan, SplitProblem } from '../../../src-solver/variants/split/problem.ts'
import { maySplit } from '../../api/modes.ts'
import type { BrokenRule } from '../../api/plan.ts'
import type { WholeDay } from '../../solving/day-model.ts'
import type { DayRoute } from '../../solving/day-plan.ts'
import { describeObstacle } from '../../solving/impossible.ts'
import { largestOf, sumOf } from '../../solving/scale.ts'
import { wordsFor } from '../../solving/words.ts'
import { leanProblem, type Variant } from '../mode.ts'
import { spreadOrder, withPartsNumbered, withSharesSettled } from './shares.ts'

type OwnViolation = Exclude<SplitViolation, Violation>

const isOwn = (violation: SplitViolation): violation is OwnViolation =>
  ['repeated-visit', 'bad-quantity', 'wrong-total'].includes(violation.kind)

export function splitVariant(model: WholeDay): Variant {
  const { day, whole } = model
  const { name, load } = wordsFor(model)
  const isDivisible = (customer: number): boolean => maySplit(day.customers[customer], day.settings)
  const asSplit = (problem: Problem): SplitProblem => ({
    ...problem,
    kind: 'split',
    customers: problem.customers.map((customer, index) =>
      isDivisible(index) ? customer : { ...customer, unsplittable: true },
    ),
  })
  const full = asSplit(whole)

  const fromWhole = ({ routes }: { readonly routes: readonly DayRoute[] }): SplitPlan => ({
    routes: routes.map(({ vehicleType, stops, quantities }) => ({
      vehicleType,
      stops,
      quantities: stops.map((stop) => quantities?.get(stop) ?? NaN),
    })),
  })

  function describe(violation: OwnViolation): BrokenRule {
    const stop = 'stop' in violation ? violation.stop : violation.customer
    return { stop: day.customers[stop].id, message: `The deliveries to ${name(stop)} do not add up to its order.` }
  }

  const variant: Variant = {
    problem: asSplit(leanProblem(whole)),
    fromWhole,
    toWhole: (solved) => ({
      parcels: [],
      routes: (solved as SplitPlan).routes.map(({ vehicleType, stops, quantities }) => ({
        vehicleType,
        stops,
        quantities: new Map(stops.map((stop, position) => [stop, quantities[position]])),
      })),
    }),
    check(plan) {
      const { violations, ...check } = checkSplitPlan(full, fromWhole(plan))
      return {
        ...check,
        violations: violations.filter((other) => !isOwn(other)),
        broken: violations.filter(isOwn).map(describe),
      }
    },
    impossibility(customer) {
      const obstacle = splitObstacleFor(full, customer)
      if (obstacle?.kind !== 'too-heavy') return obstacle ? describeObstacle(model, customer, obstacle) : undefined
      if (!isDivisible(customer)) return `${describeObstacle(model, customer, obstacle)} It may not be split.`
      return `Its load is ${load(whole.customers[customer].demand)}; all the vehicles that can call carry ${load(obstacle.allowed)} together.`
    },
    settled: (plan) => withSharesSettled(whole, plan),
    // A route that already called there keeps only the new call.
    completions: (route, position) => [
      { ...route, stops: route.stops.filter((stop, at) => at === position || stop !== route.stops[position]) },
    ],
    roomFor: (customer, rooms) => (isDivisible(customer) ? sumOf : largestOf)(rooms),
    spread: (plan, customer) =>
      isDivisible(customer) && whole.customers[customer].demand > 0
        ? spreadOrder({ ...model, variant }, plan, customer)
        : undefined,
    annotated: withPartsNumbered,
  }
  return variant
}
