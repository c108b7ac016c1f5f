// Where a route starts and ends, how far it may go, and where it reloads and refuels.
import { LARGEST_QUANTITY } from '../../../src-solver/problem/units.ts'
import type { Depot } from '../../api/records.ts'
import { depotOf, finishOf } from '../../day/places.ts'
import { roundDown } from '../scale.ts'
import { type DayFacts, type DayRule, unlessEmpty } from './rule.ts'
import { siteOf } from './times.ts'

/** A limit beyond the solver's range, six times round the Earth, is none. */
function toMetres(km: number | null): number | undefined {
  return km === null || km * 1000 > LARGEST_QUANTITY ? undefined : roundDown(km * 1000)
}

export function routeRule({ day, depots }: DayFacts): DayRule {
  const indexOf = (depot: Depot | undefined): number => depots.findIndex((other) => other === depot)
  return {
    vehicleType({ vehicle }) {
      const depot = indexOf(depotOf(day, vehicle))
      const endDepot = vehicle.openRoute ? null : indexOf(finishOf(day, vehicle))
      return {
        depot,
        endDepot: endDepot === depot ? undefined : endDepot,
        longestDistance: toMetres(vehicle.maxKm),
        mostStops: vehicle.maxStops === null ? undefined : Math.min(vehicle.maxStops, LARGEST_QUANTITY),
      }
    },
  }
}

export function stationRule(facts: DayFacts): DayRule {
  const stations = facts.stops
    .filter(({ kind }) => kind !== 'customer' && kind !== 'locker')
    .map((stop) => {
      const reloads = stop.kind === 'reload' || facts.mode === 'streets'
      return { ...siteOf(facts, stop), reloads, refuels: stop.kind === 'station' && !reloads }
    })
  return {
    vehicleType: ({ vehicle }) => ({ range: toMetres(vehicle.rangeKm) }),
    problem: { stations: unlessEmpty(stations) },
  }
}
