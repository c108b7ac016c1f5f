// Where a route should unload, for a given order and direction of its streets (Willemse and Joubert 2016).
import type { Driver } from './district.ts'
import { Tour } from './tour.ts'

/** The tour of these streets with the cheapest calls at sites, chosen without regard to time. Null if it breaks a rule. */
export function withUnloadings(driver: Driver, passes: readonly number[]): Tour | null {
  const { district, capacities } = driver
  const { entries, exits, demands, dimensions, problem } = district
  const streets = passes.filter((pass) => !district.isSite(pass))
  if (driver.sites.length === 0) return Tour.turned(driver, streets)
  // By the number of streets before a trip ends: the site, the least cost of all detours, and where the trip began.
  const sites = [-1]
  const costs = [0]
  const starts = [0]
  for (let end = 1; end <= streets.length; end++) {
    const from = exits[streets[end - 1]]
    const to = end < streets.length ? entries[streets[end]] : driver.finish
    const site = driver.siteBetween(from, to)
    const detour = driver.costVia(from, site, to) - driver.legCost(from, to)
    const isCalled = end < streets.length || problem.endsEmpty || detour < 0
    const room = capacities.slice()
    const fits = (stop: number): boolean =>
      room.every((_, dimension) => (room[dimension] -= demands[stop * dimensions + dimension]) >= 0)
    let best = -1
    for (let start = end - 1; start >= 0 && fits(streets[start] >> 1); start--)
      if (best < 0 || costs[start] <= costs[best]) best = start
    if (best < 0) return null
    sites.push(isCalled ? site : -1)
    costs.push(costs[best] + (isCalled ? detour : 0))
    starts.push(best)
  }
  for (let end = streets.length; end > 0; end = starts[end]) if (sites[end] >= 0) streets.splice(end, 0, sites[end])
  return Tour.turned(driver, streets)
}

/** Drops the calls at sites that no longer follow a street. */
export function withoutIdleCalls({ district }: Driver, passes: readonly number[]): number[] {
  return passes.filter(
    (pass, position) => !district.isSite(pass) || (position > 0 && !district.isSite(passes[position - 1])),
  )
}
