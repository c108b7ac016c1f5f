import type { HubPlan, HubProblem } from '../../../../src-solver/variants/hubs/problem.ts'
import { vehicleType } from '../../../../src-solver/formats/instance.ts'

/** Along one road: the depot at 0, hubs at 10 and 20 that open at 30, and orders of 4 at 12, 22 and 24. */
export function lineDay(changes: Partial<HubProblem> = {}): HubProblem {
  const places = [0, 10, 20, 12, 22, 24]
  const distance = Int32Array.from(places.flatMap((from) => places.map((to) => Math.abs(from - to))))
  return {
    kind: 'hubs',
    travel: { size: places.length, distance, duration: distance },
    depots: [0, 30, 30].map((open, location) => ({ location, open, close: Infinity })),
    customers: [3, 4, 5].map((location) => ({ location, demand: 4, service: 0, earliest: 0, latest: Infinity })),
    vehicleTypes: [1, 2].map((depot) => vehicleType({ depot, capacity: 8 })),
    trucks: [vehicleType({ count: 2, capacity: 12 })],
    hubs: [1, 2].map((depot) => ({ depot, unloading: 5, handlingCost: depot })),
    serve: 'all',
    ...changes,
  }
}

/** From pairs of a hub and a quantity. */
export const truck = (...drops: [number, number][]) => ({
  vehicleType: 0,
  drops: drops.map(([hub, quantity]) => ({ hub, quantity })),
})

export const LINE_PLAN: HubPlan = {
  routes: [
    { vehicleType: 0, stops: [0] },
    { vehicleType: 1, stops: [1, 2] },
  ],
  trucks: [truck([0, 4], [1, 8])],
}
