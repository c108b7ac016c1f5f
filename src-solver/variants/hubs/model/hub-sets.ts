import type { Echelons, ListedTour } from './echelons.ts'

/** Some hubs, and how many trucks call at any of them in an LP solution. */
export interface HubSet {
  readonly hubs: readonly number[]
  readonly trucks: number
}

export const UNUSED = 1e-6
/** Up to this many hubs in use, all their subsets are looked at. */
const FEW_HUBS = 8

export function usedTours({ tours }: Echelons, values: Float64Array): ListedTour[] {
  return tours.filter(({ variable }) => values[variable] > UNUSED)
}

/** Not empty, smallest first: all subsets of up to `few` hubs, and else the singles, the pairs and their complements. */
export function subsetsOf(hubs: readonly number[], few: number): number[][] {
  const largest = hubs.length <= few ? few : 2
  const small = hubs.reduce<number[][]>(
    (sets, hub) => [...sets, ...sets.filter(({ length }) => length < largest).map((set) => [...set, hub])],
    [[]],
  )
  const large = hubs.length <= few ? [] : small.map((set) => hubs.filter((hub) => !set.includes(hub)))
  return [...small.slice(1), ...large].sort((first, second) => first.length - second.length)
}

/** Sets of the hubs that trucks call at. */
export function usedHubSets(echelons: Echelons, values: Float64Array): { sets: HubSet[]; unused: number[] } {
  const tours = usedTours(echelons, values)
  const isUsed = (hub: number): boolean => tours.some(({ hubs }) => hubs.includes(hub))
  const all = [...echelons.problem.hubs.keys()]
  const sets = subsetsOf(all.filter(isUsed), FEW_HUBS).map((hubs) => ({
    hubs,
    trucks: tours.reduce(
      (sum, tour) => sum + (tour.hubs.some((hub) => hubs.includes(hub)) ? values[tour.variable] : 0),
      0,
    ),
  }))
  return { sets, unused: all.filter((hub) => !isUsed(hub)) }
}
