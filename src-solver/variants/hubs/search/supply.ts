// A supply is a choice of the trucks' tours. Given one, the vans have an ordinary day with some shared limits.
import type { Sharing } from '../../../heuristic/sharing.ts'
import type { Load } from '../../../problem/units.ts'
import { vansAt } from '../needs.ts'
import { type HubProblem, hubsOfVans } from '../problem.ts'
import type { Tour } from '../trucks/truck.ts'
import { keyOf } from './tour-maker.ts'

export type Supply = readonly Tour[]

export interface HubLimit {
  readonly hubs: readonly number[]
  readonly most: Load
}

/** Beyond this the limits are incomplete, and a plan that keeps them may still be refused. */
const MOST_LIMITS = 100

export function supplyKey(supply: Supply): string {
  return supply
    .map(({ vehicleType, hubs }) => keyOf(vehicleType, hubs))
    .sort()
    .join(' ')
}

export function visitedHubs({ hubs }: HubProblem, supply: Supply): boolean[] {
  return hubs.map((_, hub) => supply.some((tour) => tour.hubs.includes(hub)))
}

/** Hall's condition: for each connected group of trucks, the hubs that no other calls at get no more than it carries. */
export function supplyLimits({ hubs, trucks }: HubProblem, supply: Supply): HubLimit[] {
  const callers = hubs.map((_, hub) =>
    supply.reduce((set, tour, truck) => (tour.hubs.includes(hub) ? set | (1n << BigInt(truck)) : set), 0n),
  )
  const seeds = [...new Set(callers)].filter((set) => set > 0n)
  const groups = new Set(seeds)
  for (const group of groups) {
    for (const seed of seeds) if (groups.size < MOST_LIMITS && (group & seed) > 0n) groups.add(group | seed)
  }
  groups.add(seeds.reduce((all, set) => all | set, 0n))
  return [...groups].map((group) => ({
    hubs: [...hubs.keys()].filter((hub) => (callers[hub] | group) === group),
    most: supply.reduce(
      (sum, tour, truck) => ((group >> BigInt(truck)) & 1n ? sum + trucks[tour.vehicleType].capacity : sum),
      0,
    ),
  }))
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
