// Capacity where the load rises and falls. One resource is what has been collected and is still on board. Another is
// how far the load has fallen below its peak, counting the depot's deliveries as on board from the start. The first is
// exact without deliveries from the depot, and the second without pickups for it. With both they are a relaxation.
import { type Constraint, sumOf } from '../../../engine/model/model.ts'
import type { Fleet } from '../../../models/fleet.ts'
import type { GraphRule, VehicleResource } from '../../../models/rules/rule.ts'
import type { Vehicle } from '../../../models/rules/vehicle.ts'
import { combine } from '../../../models/variables.ts'
import { capacityIn } from '../../../problem/loading.ts'
import type { Route } from '../../../problem/plan.ts'
import type { Freight } from './freight.ts'

export function pairsLoadRule(freight: Freight, { type }: Vehicle): GraphRule {
  const resources = freight.changes.flatMap((changes, dimension) => {
    const { fromDepot, toDepot, paired } = freight.totals(dimension)
    const capacity = capacityIn(type, dimension)
    const resource = (amounts: readonly number[], total: number): VehicleResource => ({
      consumption: ({ head }) => amounts[head.stop] ?? 0,
      lower: () => 0,
      upper: () => capacity,
      typicalStops: (capacity * changes.length) / total,
      falls: paired > 0,
    })
    const collected = changes.map((change, stop) => (change > 0 || freight.isPaired(stop) ? change : 0))
    const fallen = changes.map((change, stop) => (change < 0 || freight.isPaired(stop) ? -change : 0))
    const limitsCollected = (toDepot > 0 || fromDepot === 0) && toDepot + paired > capacity
    const limitsFallen = fromDepot > 0 && fromDepot + paired > capacity
    return [
      ...(limitsCollected ? [resource(collected, toDepot + paired)] : []),
      ...(limitsFallen ? [resource(fallen, fromDepot + paired)] : []),
    ]
  })
  return {
    split: (vertex) => (vertex.role !== 'stop' || freight.fits([vertex.stop], type) ? [vertex] : []),
    resources,
  }
}

/** Whether the graphs admit overloaded routes. */
export function isLoadRelaxed(freight: Freight): boolean {
  return freight.dimensions.some((dimension) => {
    const { fromDepot, toDepot, paired } = freight.totals(dimension)
    const mayBind = freight.problem.vehicleTypes.some(
      (type) => fromDepot + toDepot + paired > capacityIn(type, dimension),
    )
    return fromDepot > 0 && toDepot > 0 && mayBind
  })
}

/** For each least stretch of a route that overloads it: not these stops in this order, on a vehicle that is too small. */
export function overloadedStretchCuts(freight: Freight, { variables }: Fleet, route: Route): Constraint[] {
  const { vehicleTypes } = freight.problem
  const fits = (from: number, to: number): boolean =>
    freight.fits(route.stops.slice(from, to), vehicleTypes[route.vehicleType])
  const cuts: Constraint[] = []
  for (let from = 0, to = 1; to <= route.stops.length; to++) {
    if (fits(from, to)) continue
    while (!fits(from + 1, to)) from++
    const stops = route.stops.slice(from++, to)
    const tooSmall = [...vehicleTypes.keys()].filter((type) => !freight.fits(stops, vehicleTypes[type]))
    const onward = stops.flatMap((tail, index) => stops.slice(index + 1).map((head) => variables.link(tail, head)))
    const counted = combine([sumOf(onward), 1], [variables.visits(stops[0], tooSmall), 1])
    cuts.push({ ...counted, lower: -Infinity, upper: stops.length - 1 })
  }
  return cuts
}
