import {
  checkPairsPlan,
  loadsOnBoard,
  type PairsViolation,
  type PairViolation,
} from '../../../src-solver/variants/pairs/checker.ts'
import { pairsObstacleFor } from '../../../src-solver/variants/pairs/obstacles.ts'
import { NO_PARTNER, type Pair, type PairsProblem, partnersOf } from '../../../src-solver/variants/pairs/problem.ts'
import { pairsOf } from '../../api/modes.ts'
import type { BrokenRule } from '../../api/plan.ts'
import type { WholeDay } from '../../solving/day-model.ts'
import { type DayPlan, labelOf } from '../../solving/day-plan.ts'
import { describeObstacle } from '../../solving/impossible.ts'
import { wordsFor } from '../../solving/words.ts'
import { leanProblem, type Variant } from '../mode.ts'

const isOwn = (violation: PairsViolation): violation is PairViolation => 'pair' in violation

export function pairsVariant(model: WholeDay): Variant {
  const { day, whole } = model
  const { name, clock, lateClock } = wordsFor(model)
  const indices = new Map(day.customers.map((customer, index) => [customer, index]))
  const pairs = [...pairsOf(day.customers).values()].map((ends): Pair => {
    const [pickup, delivery] = (ends[0].orderType === 'pickup' ? ends : ends.toReversed()).map(
      (end) => indices.get(end) ?? -1,
    )
    return { pickup, delivery }
  })
  const full: PairsProblem = { ...whole, kind: 'pairs', pairs }
  const problem: PairsProblem = { ...leanProblem(whole), kind: 'pairs', pairs }
  const partners = partnersOf(full)

  function describe(plan: DayPlan, { kind, pair, route }: PairViolation): BrokenRule {
    const { pickup, delivery } = pairs[pair]
    const [label, from, to] = [labelOf(model, plan.routes[route]), name(pickup), name(delivery)]
    const messages = {
      'delivery-before-pickup': `${label} delivers to ${to} before it has collected at ${from}.`,
      'parted-pair': `${label} collects at ${from}, but another vehicle delivers that to ${to}.`,
      'half-served-pair': `${label} calls at only one of ${from} and ${to}, which are a pair.`,
    }
    const stop = plan.routes[route].stops.includes(delivery) ? delivery : pickup
    return { route, stop: day.customers[stop].id, message: messages[kind] }
  }

  return {
    problem,
    fromWhole: ({ routes }) => ({ routes: routes.map(({ vehicleType, stops }) => ({ vehicleType, stops })) }),
    toWhole: ({ routes }) => ({ routes, parcels: [] }),
    check(plan) {
      const { violations, ...check } = checkPairsPlan(full, plan)
      const broken = violations.filter(isOwn).map((violation) => describe(plan, violation))
      return { ...check, violations: violations.filter((other) => !isOwn(other)), broken }
    },
    impossibility(customer) {
      const obstacle = pairsObstacleFor(full, customer)
      if (!obstacle) return undefined
      if (obstacle.kind === 'no-common-vehicle')
        return 'No vehicle that carries it may call at both its pickup and its delivery.'
      if (obstacle.kind === 'late-after-pickup') {
        const { stop, allowed, needed } = obstacle
        return `Delivery to ${name(stop)} must start by ${clock(allowed)}; after the pickup at ${name(partners[stop])}, the earliest is ${lateClock(needed)}.`
      }
      const end = 'stop' in obstacle ? obstacle.stop : customer
      const sentence = describeObstacle(model, end, obstacle)
      return end === customer || obstacle.kind === 'too-heavy'
        ? sentence
        : `At its ${day.customers[end].orderType}, ${name(end)}: ${sentence}`
    },
    settled: (plan) => plan,
    orderAt: (stop) => (partners[stop] === NO_PARTNER ? [stop] : [stop, partners[stop]]),
    completions(route, position) {
      const partner = partners[route.stops[position]]
      if (partner === NO_PARTNER || route.stops.includes(partner)) return [route]
      const places = [...route.stops.keys(), route.stops.length].filter((place) =>
        whole.customers[partner].isPickup ? place <= position : place > position,
      )
      return places.map((place) => ({ ...route, stops: route.stops.toSpliced(place, 0, partner) }))
    },
    loadsAlong: ({ stops }, dimension) => loadsOnBoard(full, stops, dimension, partners),
  }
}
