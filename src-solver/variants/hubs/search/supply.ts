// A supply is a choice of the trucks' tours. Given one, the vans have an ordinary day with some shared limits.
import type { Sharing } from '../../../heuristic/sharing.ts'
import { vansAt } from '../needs.ts'
import { type HubProblem, hubsOfVans } from '../problem.ts'
import type { Tour } from '../trucks/truck.ts'
import type { HubLimit } from './hub-limits.ts'
import { keyOf } from './tour-maker.ts'

export type Supply = readonly Tour[]

export function supplyKey(supply: Supply): string {
  return supply
    .map(({ vehicleType, hubs }) => keyOf(vehicleType, hubs))
    .sort()
    .join(' ')
}

export function visitedHubs({ hubs }: HubProblem, supply: Supply): boolean[] {
  return hubs.map((_, hub) => supply.some((tour) => tour.hubs.includes(hub)))
}

/** The handling, the hubs' own limits and these further ones, as the ordinary search takes them. */
export function sharingOf(problem: HubProblem, limits: readonly HubLimit[]): Sharing {
  const { hubs, vehicleTypes, mostVans = Infinity } = problem
  const vans = hubs.map((_, hub) => vansAt(problem, hub))
  const loadLimits = [
    ...limits.map((limit) => ({ types: limit.hubs.flatMap((hub) => vans[hub]), most: limit.most })),
    ...hubs.map(({ capacity = Infinity }, hub) => ({ types: vans[hub], most: capacity })),
  ]
  const routeLimits = [
    { types: [...vehicleTypes.keys()], most: mostVans },
    ...hubs.map(({ mostVans: most = Infinity }, hub) => ({ types: vans[hub], most })),
  ]
  return {
    costPerLoad: hubsOfVans(problem).map((hub) => hubs[hub]?.handlingCost ?? 0),
    loadLimits: loadLimits.filter(({ most }) => most < Infinity),
    routeLimits: routeLimits.filter(({ most }) => most < Infinity),
  }
}
