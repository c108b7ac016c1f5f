// Skills, site access, pins, the roads that a vehicle fits, and the stations that are not for it.
import { isTruck } from '../../api/modes.ts'
import { mayCall } from '../../day/access.ts'
import { reloadDepotsOf } from '../../day/places.ts'
import { type DayStop, locationsOf, type VehicleGroup } from '../layout.ts'
import { type DayFacts, type DayRule, unlessEmpty } from './rule.ts'

export function barRule({ day, mode, stops, fleetTravel }: DayFacts): DayRule {
  function isOpenTo({ vehicle, number }: VehicleGroup, stop: DayStop): boolean {
    switch (stop.kind) {
      case 'customer':
        return !isTruck(day, vehicle) && mayCall(stop.row, vehicle, number)
      case 'locker':
        return true
      case 'station':
        return mode === 'streets' || vehicle.rangeKm !== null
      case 'hub':
        return stop.row.suppliedFrom === vehicle.depot
      case 'reload':
        return stop.minutes === vehicle.reloadMinutes && reloadDepotsOf(day, vehicle).includes(stop.row)
    }
  }

  return {
    vehicleType(group) {
      const outOfReach = new Set(fleetTravel.paces.get(group.vehicle)?.legs.outOfReach)
      const isBarred = (stop: DayStop): boolean =>
        locationsOf(stop).some((location) => outOfReach.has(location)) || !isOpenTo(group, stop)
      return { barred: unlessEmpty([...stops.keys()].filter((index) => isBarred(stops[index]))) }
    },
  }
}
