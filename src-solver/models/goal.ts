import type { Model } from '../engine/model/model.ts'
import type { Problem, VehicleType } from '../problem/problem.ts'
import { siteAt, stopCount, travelOf, windowsOf, workingHours } from '../problem/stops.ts'
import { greatestCommonDivisor } from '../problem/units.ts'
import { mostCalls } from './station-calls.ts'

/** "Most served, then cheapest" takes two searches, because one weighted sum would need more digits than an LP has. */
export interface Goal {
  readonly minimise: 'cost' | 'unserved'
  /** Of the compulsory customers. */
  readonly mostUnserved: number
}

export const SERVE_ALL: Goal = { minimise: 'cost', mostUnserved: 0 }

export type CostScope = Pick<Model, 'costStep' | 'costCeiling'>

/** The greatest common divisor and the largest of some whole numbers. */
interface Spread {
  readonly step: number
  readonly largest: number
}

/** What the engine needs to round bounds and to prove infeasibility. */
export function costScope(problem: Problem, goal: Goal): CostScope {
  if (goal.minimise === 'unserved') return { costStep: 1, costCeiling: goal.mostUnserved }
  const { customers, vehicleTypes } = problem
  const known = new Map<Int32Array, Spread>()
  const ofMatrix = (matrix: Int32Array): Spread => known.get(matrix) ?? known.set(matrix, spreadOf(matrix)).get(matrix)!
  const prices = spreadOf(
    customers.flatMap(({ skipCost = 0, lockers = [] }) => [skipCost, ...lockers.map(({ cost }) => cost)]),
  )
  // Each customer brings at most a route and two stretches.
  const legs = 2 * (problem.stations ?? []).reduce((sum, station) => sum + mostCalls(problem, station), 1)
  const byType = vehicleTypes.map((type): Spread => {
    const { fixedCost, costPerDistance, costPerTime = 0 } = type
    const { distance, duration } = travelOf(problem, type)
    const distances = ofMatrix(distance)
    const times = costPerTime > 0 ? [ofMatrix(duration), spreadOf(timesOf(problem, type))] : []
    const steps = [fixedCost, costPerDistance * distances.step, ...times.map(({ step }) => costPerTime * step)]
    const time = times.reduce((sum, { largest }) => sum + (legs + 2) * largest, 0)
    return {
      step: spreadOf(steps).step,
      largest: fixedCost + legs * costPerDistance * distances.largest + costPerTime * time,
    }
  })
  return {
    costStep: spreadOf([prices, ...byType].map(({ step }) => step)).step || 1,
    costCeiling: customers.length * (prices.largest + Math.max(0, ...byType.map(({ largest }) => largest))),
  }
}

function timesOf(problem: Problem, type: VehicleType): number[] {
  const sites = Array.from({ length: stopCount(problem) }, (_, stop) => siteAt(problem, stop))
  return [
    ...Object.values(workingHours(problem, type)),
    ...Object.values(type.break ?? {}),
    ...sites.flatMap((site) => [
      site.service,
      ...windowsOf(site).flatMap(({ earliest, latest }) => [earliest, latest]),
    ]),
  ].filter(Number.isFinite)
}

export function spreadOf(values: Iterable<number>): Spread {
  let step = 0
  let largest = 0
  for (const value of values) {
    if (step !== 1) step = greatestCommonDivisor(step, value)
    largest = Math.max(largest, value)
  }
  return { step, largest }
}
