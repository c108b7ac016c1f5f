// What happens at a planned stop and where, for the window and the exports alike.
import { collectsFromStreets, servesStreets } from './modes.ts'
import { formatNumber } from './numbers.ts'
import type { PlannedStop } from './plan.ts'
import type { Customer, DayTables, Depot } from './records.ts'

export type Purpose = 'delivery' | 'pickup' | 'street' | 'locker' | 'reload' | 'refuel' | 'unload' | 'hub'

export type Spot = Pick<Depot, 'name' | 'lat' | 'lon'>

/** Returns the function that tells why a vehicle of this day stops. It needs the customer, where there is one. */
export function purposesOf(day: DayTables): (stop: Pick<PlannedStop, 'kind'>, customer?: Customer) => Purpose {
  const renewal = collectsFromStreets(day) ? 'unload' : 'reload'
  const atStation = servesStreets(day) ? renewal : 'refuel'
  return ({ kind }, customer) => {
    if (kind === 'station') return atStation
    if (kind === 'reload') return renewal
    return kind ?? (customer?.street ? 'street' : (customer?.orderType ?? 'delivery'))
  }
}

/** Where a vehicle is during a stop: at one spot, or entering a street and then leaving it. */
export function spotsOf(place: Spot & Partial<Pick<Customer, 'street'>>, isReversed = false): Spot[] {
  const { street, lat, lon } = place
  if (!street) return [place]
  const ends = [
    { name: street.from, lat, lon },
    { name: street.to, lat: street.toLat, lon: street.toLon },
  ]
  return isReversed ? ends.reverse() : ends
}

/** Where a place's marker goes. For a street that is halfway along, since its ends are shared with others. */
export function markedSpotOf(place: Parameters<typeof spotsOf>[0]): Spot {
  const [{ lat, lon }, end] = spotsOf(place)
  if (!end || lat === null || lon === null || end.lat === null || end.lon === null) return place
  return { name: place.name, lat: (lat + end.lat) / 2, lon: (lon + end.lon) / 2 }
}

/** "From Mill Lane to The Green". An end without a name goes by its coordinates. */
export function describeStretch(street: Customer, isReversed = false): string {
  const [from, to] = spotsOf(street, isReversed).map(
    ({ name, lat, lon }) => name || (lat === null || lon === null ? '?' : `${lat.toFixed(5)}, ${lon.toFixed(5)}`),
  )
  return `From ${from} to ${to}`
}

/** "2 of 3 deliveries: 400 of 1,500", for a share of a split order. Empty for a whole one. */
export function describeShare({ part, quantity = 0 }: PlannedStop, { demand }: Customer): string {
  return part ? `${part.number} of ${part.of} deliveries: ${formatNumber(quantity)} of ${formatNumber(demand)}` : ''
}

/** "For Hill Bakery, stop 5" at a pickup, and "From The Mill, stop 2" at its delivery. */
export function describePartner(partner: Customer, stops: readonly PlannedStop[]): string {
  const number = 1 + stops.findIndex(({ id, kind }) => !kind && id === partner.id)
  const name = `${partner.orderType === 'pickup' ? 'From' : 'For'} ${partner.name || partner.id}`
  return number > 0 ? `${name}, stop\u00a0${number}` : name
}
