// Two echelons (Marques, Sadykov, Deschamps and Dupas 2020): trucks stock the hubs, and vans deliver from there.
import type { Route } from '../../problem/plan.ts'
import type { Problem, VehicleType } from '../../problem/problem.ts'
import type { Cost, Load, Time } from '../../problem/units.ts'

/**
 * A depot with no stock of its own: trucks must bring exactly what its vans take out. They may come at any time, but
 * must have unloaded by the depot's `open`, before which no van leaves.
 */
export interface Hub {
  /** Index into `depots`. */
  readonly depot: number
  /** For each call of a truck, whatever it leaves. */
  readonly unloading: Time
  /** For each unit of `demand` that passes through. */
  readonly handlingCost: Cost
  /** The most `demand` that may pass through. */
  readonly capacity?: Load
  /** A limit on its vans of all types together. */
  readonly mostVans?: number
}

/** Its ordinary part is the vans' day. A van whose depot is not a hub needs no truck. */
export interface HubProblem extends Problem {
  readonly kind: 'hubs'
  readonly hubs: readonly Hub[]
  /** Based at depots that are not hubs. Their stops, as in `barred` and `mostStops`, are indices into `hubs`. */
  readonly trucks: readonly VehicleType[]
  /** A limit on the vans of all types together. */
  readonly mostVans?: number
}

export interface Drop {
  /** Index into `hubs`. */
  readonly hub: number
  /** It may be 0, where the way past a hub is the shorter one. */
  readonly quantity: Load
}

export interface TruckRoute {
  /** Index into `trucks`. */
  readonly vehicleType: number
  /** In driving order, each hub at most once. Several trucks may call at one hub. */
  readonly drops: readonly Drop[]
}

export interface HubPlan {
  /** Of the vans. */
  readonly routes: readonly Route[]
  readonly trucks: readonly TruckRoute[]
}

export const NO_HUB = -1

/** By type of van, the index of its hub or {@link NO_HUB}. */
export function hubsOfVans({ vehicleTypes, hubs }: HubProblem): number[] {
  return vehicleTypes.map(({ depot }) => hubs.findIndex((hub) => hub.depot === depot))
}

/** With the index of whoever brings the rule in, where there is one. `vehicleType` is a van. */
export type UnsupportedHubRule =
  | { readonly rule: 'lockers' | 'stations' | 'uncertainty' }
  | { readonly rule: 'pickup'; readonly customer: number }
  | { readonly rule: 'least-routes'; readonly vehicleType: number }
  | { readonly rule: keyof typeof TRUCK_RULES; readonly truck: number }

const TRUCK_RULES = {
  'truck-at-hub': (truck, { hubs }) => hubs.some(({ depot }) => depot === truck.depot),
  'truck-break': (truck) => truck.break !== undefined,
  'truck-more-capacity': ({ moreCapacity = [] }) => moreCapacity.some(Number.isFinite),
  'truck-least-routes': ({ leastRoutes }) => leastRoutes > 0,
} satisfies Record<string, (truck: VehicleType, problem: HubProblem) => boolean>

/** The rules of the day that cannot be honoured with hubs. */
export function unsupportedRules(problem: HubProblem): UnsupportedHubRule[] {
  const { customers, vehicleTypes, trucks } = problem
  const found: UnsupportedHubRule[] = []
  if (problem.lockers?.length || customers.some(({ lockerOnly }) => lockerOnly)) found.push({ rule: 'lockers' })
  if (problem.stations?.length) found.push({ rule: 'stations' })
  if (problem.uncertainty) found.push({ rule: 'uncertainty' })
  customers.forEach(({ isPickup }, customer) => isPickup && found.push({ rule: 'pickup', customer }))
  vehicleTypes.forEach(
    ({ leastRoutes }, vehicleType) => leastRoutes && found.push({ rule: 'least-routes', vehicleType }),
  )
  for (const rule of Object.keys(TRUCK_RULES) as (keyof typeof TRUCK_RULES)[])
    trucks.forEach((type, truck) => TRUCK_RULES[rule](type, problem) && found.push({ rule, truck }))
  return found
}
