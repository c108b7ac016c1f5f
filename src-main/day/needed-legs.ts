// The pairs that an imported matrix must have: those that a route could drive, and those that a radius is measured on.
import { isTruck, modesOf } from '../api/modes.ts'
import type { Customer, Vehicle } from '../api/records.ts'
import type { Place } from '../travel/travel-source.ts'
import { acceptsLockers, mayCall } from './access.ts'
import type { DayInput } from './day-input.ts'
import { availableVehicles, depotOf, finishOf, reloadDepotsOf } from './places.ts'

/** Answers for indices into `places`. In doubt, a leg is needed. */
export function neededLegs(day: DayInput, places: readonly Place[]): (from: number, to: number) => boolean {
  const [mode] = modesOf(day)
  if (mode === 'streets') return (from, to) => from !== to
  const areLoadsWhole = mode !== 'split' && mode !== 'pairs'
  const vehicles = availableVehicles(day)
  const customers = new Map(day.customers.map((customer) => [customer.id, customer]))
  const customerAt = ({ table, id }: Place): Customer | undefined =>
    table === 'customers' ? customers.get(id) : undefined

  function stopsAt(vehicle: Vehicle, place: Place): boolean {
    if (isTruck(day, vehicle))
      return (
        place.table === 'depots' &&
        day.depots.some(({ id, suppliedFrom }) => id === place.id && suppliedFrom === vehicle.depot)
      )
    const customer = customerAt(place)
    if (customer) return customer.delivery !== 'locker' && mayCall(customer, vehicle, customer.pinnedNumber)
    if (place.table === 'depots') return reloadDepotsOf(day, vehicle).some(({ id }) => id === place.id)
    return place.table === 'lockers' || vehicle.rangeKm !== null
  }

  function mayDrive(vehicle: Vehicle, from: Place, to: Place): boolean {
    const [isFromStop, isToStop] = [stopsAt(vehicle, from), stopsAt(vehicle, to)]
    if (isFromStop && to.table === 'depots' && to.id === finishOf(day, vehicle)?.id) return true
    if (isToStop && from.table === 'depots' && from.id === depotOf(day, vehicle)?.id) return true
    if (!isFromStop || !isToStop) return false
    const [first, second] = [customerAt(from), customerAt(to)]
    if (!first || !second) return true
    return (!areLoadsWhole || loadsGoTogether(vehicle, first, second)) && timesGoTogether(first, second)
  }

  function measuresRadius(from: Place, to: Place): boolean {
    const customer = customerAt(from)
    if (!customer || to.table !== 'lockers' || !acceptsLockers(customer)) return false
    return day.lockers.some(({ id, radiusKm }) => id === to.id && radiusKm !== null)
  }

  return (from, to) =>
    from !== to &&
    (measuresRadius(places[from], places[to]) ||
      vehicles.some((vehicle) => mayDrive(vehicle, places[from], places[to])))
}

function loadsGoTogether(vehicle: Vehicle, first: Customer, second: Customer): boolean {
  if (first.orderType === 'pickup' && second.orderType === 'delivery') return false
  // The margin keeps a load that fills the vehicle exactly, whatever binary fractions add.
  const isTooHeavy = first.demand + second.demand > (vehicle.capacity ?? Infinity) * (1 + 1e-9)
  return first.orderType !== second.orderType || !isTooHeavy
}

function timesGoTogether(first: Customer, second: Customer): boolean {
  if (first.windows.length === 0 || second.windows.length === 0) return true
  const opens = Math.min(...first.windows.map(({ start }) => start ?? 0))
  return second.windows.some(({ end }) => Math.floor(opens + first.serviceMinutes * 60) <= (end ?? Infinity))
}
