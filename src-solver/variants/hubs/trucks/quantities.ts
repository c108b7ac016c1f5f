// What each truck leaves at each hub: a maximum flow (Marques, Sadykov, Deschamps and Dupas 2020, 3.2).
import { totalLoad } from '../../../problem/loading.ts'
import type { Route } from '../../../problem/plan.ts'
import type { Load } from '../../../problem/units.ts'
import { type HubProblem, hubsOfVans, NO_HUB, type TruckRoute } from '../problem.ts'
import { type Tour, Truck } from './truck.ts'

export interface Carrier {
  readonly hubs: readonly number[]
  readonly capacity: number
}

export interface Shares {
  /** By carrier, and by hub. */
  readonly quantities: number[][]
  /** Hubs that together need more than all who call there can bring. Empty if all are stocked. */
  readonly short: number[]
}

/** Only the fractions of an LP solution leave such remainders. */
const NEGLIGIBLE = 1e-9

/** By hub, what the vans take out. */
export function hubLoads(problem: HubProblem, routes: readonly Route[]): Load[] {
  const loads = problem.hubs.map(() => 0)
  const hubOf = hubsOfVans(problem)
  for (const { vehicleType, stops } of routes)
    if (hubOf[vehicleType] !== NO_HUB) loads[hubOf[vehicleType]] += totalLoad(problem, stops, 0)
  return loads
}

/** Stocks one hub after another along shortest augmenting paths, and stops at the first that cannot be. */
export function shareOut(carriers: readonly Carrier[], needs: readonly number[]): Shares {
  const quantities = carriers.map(() => needs.map(() => 0))
  const room = carriers.map(({ capacity }) => capacity)
  const callers = needs.map((_, hub) => [...carriers.keys()].filter((carrier) => carriers[carrier].hubs.includes(hub)))
  for (const target of needs.keys()) {
    for (let missing = needs[target]; missing > NEGLIGIBLE;) {
      // For each hub reached, the moves by which a delivery there helps the target.
      const chains = new Map<number, { carrier: number; from: number; to: number }[]>([[target, []]])
      let found: { carrier: number; hub: number } | undefined
      for (const [hub, chain] of chains) {
        const free = callers[hub].find((carrier) => room[carrier] > NEGLIGIBLE)
        if (free !== undefined) {
          found = { carrier: free, hub }
          break
        }
        for (const carrier of callers[hub]) {
          for (const from of carriers[carrier].hubs)
            if (!chains.has(from) && quantities[carrier][from] > NEGLIGIBLE)
              chains.set(from, [...chain, { carrier, from, to: hub }])
        }
      }
      if (!found) return { quantities, short: [...chains.keys()] }
      const chain = chains.get(found.hub) ?? []
      const amount = Math.min(
        missing,
        room[found.carrier],
        ...chain.map(({ carrier, from }) => quantities[carrier][from]),
      )
      for (const { carrier, from, to } of chain) {
        quantities[carrier][from] -= amount
        quantities[carrier][to] += amount
      }
      quantities[found.carrier][found.hub] += amount
      room[found.carrier] -= amount
      missing -= amount
    }
  }
  return { quantities, short: [] }
}

export function carriersOf({ trucks }: HubProblem, tours: readonly Tour[]): Carrier[] {
  return tours.map(({ vehicleType, hubs }) => ({ hubs, capacity: trucks[vehicleType].capacity }))
}

/** Gives the tours, which must suffice for the vans, their quantities. Idle trucks go, and idle calls that save nothing. */
export function loadTrucks(problem: HubProblem, tours: readonly Tour[], vans: readonly Route[]): TruckRoute[] {
  const { quantities } = shareOut(carriersOf(problem, tours), hubLoads(problem, vans))
  return tours.flatMap(({ vehicleType, hubs, cost }, index) => {
    const served = hubs.filter((hub) => quantities[index][hub] > 0)
    if (served.length === 0) return []
    const isNoDearer = (new Truck(problem, vehicleType).along(served)?.cost ?? Infinity) <= cost
    return {
      vehicleType,
      drops: (isNoDearer ? served : hubs).map((hub) => ({ hub, quantity: quantities[index][hub] })),
    }
  })
}
