import type { Violation } from '../../../src-solver/problem/checker.ts'
import { obstacleFor } from '../../../src-solver/problem/obstacles.ts'
import type { Problem } from '../../../src-solver/problem/problem.ts'
import { checkStreetPlan, type StreetViolation } from '../../../src-solver/variants/streets/checker.ts'
import type { StreetPlan, StreetProblem } from '../../../src-solver/variants/streets/problem.ts'
import { withFreeTurns } from '../../../src-solver/variants/streets/relaxation.ts'
import { collectsFromStreets } from '../../api/modes.ts'
import type { BrokenRule } from '../../api/plan.ts'
import type { WholeDay } from '../../solving/day-model.ts'
import { type DayPlan, type DayRoute, labelOf } from '../../solving/day-plan.ts'
import { describeObstacle } from '../../solving/impossible.ts'
import { locationsOf } from '../../solving/layout.ts'
import { driveAlong } from '../../solving/rules/streets.ts'
import { wordsFor } from '../../solving/words.ts'
import { leanProblem, type Variant } from '../mode.ts'
import { oneWayDoubts } from './one-way-doubts.ts'
import { settledRound, waysToServe } from './rounds.ts'

type OwnViolation = Exclude<StreetViolation, Violation>

const isOwn = (violation: StreetViolation): violation is OwnViolation =>
  ['wrong-way', 'needless-unloading', 'not-unloaded'].includes(violation.kind)

export function streetsVariant(model: WholeDay): Variant {
  const { day, whole, stops } = model
  const { name } = wordsFor(model)
  const asStreets = (problem: Problem): StreetProblem => ({
    ...problem,
    kind: 'streets',
    endsEmpty: collectsFromStreets(day) && day.stations.length > 0,
    customers: problem.customers.map((customer, index) => ({
      ...customer,
      endLocation: locationsOf(stops[index])[1],
      length: driveAlong(model, stops[index]).metres,
      isOneWay: day.customers[index].street?.oneWay,
    })),
  })
  const full = asStreets(whole)
  let relaxed: Problem | undefined

  const fromWhole = ({ routes }: { readonly routes: readonly DayRoute[] }): StreetPlan => ({
    routes: routes.map((route) => ({ vehicleType: route.vehicleType, stops: route.stops })),
    reversed: routes.flatMap((route) => route.stops.filter((stop) => route.reversed?.has(stop))),
  })

  function describe(plan: DayPlan, violation: OwnViolation): BrokenRule {
    if (violation.kind === 'wrong-way') {
      return { stop: day.customers[violation.customer].id, message: `${name(violation.customer)} is one-way.` }
    }
    const label = labelOf(model, plan.routes[violation.route])
    const message =
      violation.kind === 'not-unloaded'
        ? `${label} ends without unloading.`
        : `${label} calls at ${name(violation.stop)} for nothing.`
    return { route: violation.route, message }
  }

  return {
    problem: asStreets(leanProblem(whole)),
    warnings: oneWayDoubts(model),
    fromWhole,
    toWhole(solved) {
      const reversed = new Set((solved as StreetPlan).reversed)
      const routes = solved.routes.map((route) => ({
        ...route,
        reversed: new Set(route.stops.filter((stop) => reversed.has(stop))),
      }))
      return { routes, parcels: [] }
    },
    check(plan) {
      const { violations, ...check } = checkStreetPlan(full, fromWhole(plan))
      const broken = violations.filter(isOwn).map((violation) => describe(plan, violation))
      return { ...check, violations: violations.filter((other) => !isOwn(other)), broken }
    },
    impossibility(customer) {
      const obstacle = obstacleFor((relaxed ??= withFreeTurns(full)), customer)
      return obstacle ? describeObstacle(model, customer, obstacle) : undefined
    },
    settled: (plan) => ({ ...plan, routes: plan.routes.flatMap((route) => settledRound(full, route) ?? []) }),
    completions: (route, position) => waysToServe(full, route, position),
    annotated: (routes, plan) =>
      routes.map((route, index) => ({
        ...route,
        stops: route.stops.map((stop, position) => {
          const street = full.customers[plan.routes[index].stops[position]]
          return street ? { ...stop, streetKm: street.length / 1000 } : stop
        }),
      })),
  }
}
