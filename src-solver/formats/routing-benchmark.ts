import { checkPlan } from '../problem/checker.ts'
import type { Plan } from '../problem/plan.ts'
import type { Problem } from '../problem/problem.ts'
import type { Benchmark, Decisions } from './benchmark.ts'
import { type Instance, stopNumber } from './instance.ts'

export function routingBenchmark(instance: Instance): Benchmark<Problem> {
  const { problem, costScale, routePenalty } = instance
  return { problem, costScale, routePenalty, describe: (plan) => decisionsOf(instance, plan) }
}

/** Stops are numbered as in solution files. */
function decisionsOf(instance: Instance, plan: Plan): Decisions {
  const { problem, costScale, ruledOut = [] } = instance
  const numberOf = (stop: number): number => stopNumber(instance, stop)
  const prizeOf = (customer: number): string =>
    ((problem.customers[customer].skipCost ?? 0) / costScale).toLocaleString('en-US', { maximumFractionDigits: 2 })
  const skipped = checkPlan(problem, plan).skipped.map((customer) => ({
    id: String(numberOf(customer)),
    kind: 'optional' as const,
    reason: `Its prize of ${prizeOf(customer)} is lost.`,
  }))
  const impossible = ruledOut.map((number) => ({
    id: String(number),
    kind: 'impossible' as const,
    reason: 'The file lists it as infeasible.',
  }))
  return {
    routes: plan.routes.map(({ vehicleType, stops }) => ({
      vehicle: String(vehicleType + 1),
      stops: stops.map(numberOf),
    })),
    lockers: Object.fromEntries(
      (plan.parcels ?? []).map(({ customer, locker }) => [
        numberOf(customer),
        numberOf(problem.customers.length + locker),
      ]),
    ),
    unserved: [...impossible, ...skipped],
  }
}
