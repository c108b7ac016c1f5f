// Building the engine's graphs to measure them could itself run out of memory, so the rules' copies are only counted.
import { affordableHolds } from '../../models/fleet.ts'
import { Lockers } from '../../models/rules/lockers.ts'
import { backhaulRule, waysideMemoryRule } from '../../models/rules/order.ts'
import type { Vertex } from '../../models/rules/rule.ts'
import { breakRule } from '../../models/rules/time.ts'
import { Vehicle } from '../../models/rules/vehicle.ts'
import { RoutingVariables } from '../../models/variables.ts'
import type { Problem } from '../../problem/problem.ts'
import { windowsOf } from '../../problem/stops.ts'

/** At least as many legs as the engine's graphs will have in all, and about as many if windows forbid few. */
export function estimateLegs(problem: Problem): number {
  const vehicles = problem.vehicleTypes.map((_, index) => new Vehicle(problem, index))
  const lockers = new Lockers(problem, new RoutingVariables(problem, false))
  const holds = vehicles.map(affordableHolds)
  const isRelaxed = lockers.isRelaxed || holds.some((ofType) => ofType.isRelaxed)
  return vehicles.reduce((sum, vehicle, index) => {
    if (vehicle.count === 0) return sum
    const rules = [breakRule(vehicle.type.break), lockers.rule, backhaulRule(vehicle)]
    const copies = [...rules, ...(isRelaxed ? [waysideMemoryRule(vehicle)] : [])].reduce(
      (all, { split }) => (split ? all.flatMap(split) : all),
      vehicle.vertices.flatMap((vertex) => windowsOf(vertex).map((window): Vertex => ({ ...vertex, ...window }))),
    )
    const rested = copies.filter(({ isRested }) => isRested).length
    // No leg leads from after the break to before it.
    return sum + holds[index].holds.length * (copies.length ** 2 - rested * (copies.length - rested))
  }, 0)
}
