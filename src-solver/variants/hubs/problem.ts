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

const IS_IN_USE = {
  pickups: ({ customers }) => customers.some(({ isPickup }) => isPickup),
  lockers: ({ lockers, customers }) => !!lockers?.length || customers.some(({ lockerOnly }) => lockerOnly),
  stations: ({ stations }) => !!stations?.length,
  'uncertain demand': ({ uncertainty }) => uncertainty !== undefined,
  'trucks based at a hub': ({ trucks, hubs }) =>
    trucks.some((truck) => hubs.some(({ depot }) => depot === truck.depot)),
  'breaks for trucks': ({ trucks }) => trucks.some((truck) => truck.break),
  'further capacities of trucks': ({ trucks }) =>
    trucks.some(({ moreCapacity }) => moreCapacity?.some(Number.isFinite)),
  'a least number of routes': ({ trucks, vehicleTypes }) =>
    [...trucks, ...vehicleTypes].some(({ leastRoutes }) => leastRoutes > 0),
} satisfies Record<string, (problem: HubProblem) => boolean>

export type UnsupportedHubRule = keyof typeof IS_IN_USE

/** The rules of the day that cannot be honoured with hubs. */
export function unsupportedRules(problem: HubProblem): UnsupportedHubRule[] {
  return (Object.keys(IS_IN_USE) as UnsupportedHubRule[]).filter((rule) => IS_IN_USE[rule](problem))
}
