// A plan's ids resolved to their records, which is where every export starts.
import { partnersById, withPairsCompleted } from '../api/modes.ts'
import type { PlannedRoute, PlannedStop, Unserved } from '../api/plan.ts'
import type { Customer, Depot, Locker, Station, Vehicle } from '../api/records.ts'
import { type Purpose, purposesOf, type Spot, spotsOf } from '../api/visits.ts'
import type { LatLon, PlannedDay } from './planned-day.ts'

export type Place = Customer | Depot | Locker | Station

export interface Visit {
  readonly kind: Purpose
  readonly stop: PlannedStop
  readonly place: Place
  /** From 1, over stops of all kinds. */
  readonly sequence: number
  /** From 1. A reload belongs to the trip that it starts, and an unloading to the one that it ends. */
  readonly trip: number
  /** The orders that change hands here. Of a split one, `demand` is this visit's share. */
  readonly orders: readonly Customer[]
  /** The other end of a pair. */
  readonly partner?: Customer
  /** What is unloaded at a hub or a site. */
  readonly unloaded?: number
}

export interface Itinerary {
  readonly route: PlannedRoute
  readonly vehicle: Vehicle
  readonly start: Depot
  /** `null` for an open route. */
  readonly end: Depot | null
  readonly visits: readonly Visit[]
  readonly tripCount: number
  readonly brokenRules: readonly { readonly stop?: string; readonly message: string }[]
}

export interface LeftOut extends Unserved {
  readonly customer: Customer
}

/** With a route's label, that route alone. */
export function itinerariesOf({ input, result }: PlannedDay, only?: string): Itinerary[] {
  const [customerById, depotById, vehicleById] = [
    lookUp(withPairsCompleted(input.customers)),
    lookUp(input.depots),
    lookUp(input.vehicles),
  ]
  const [lockerById, stationById] = [lookUp(input.lockers), lookUp(input.stations)]
  const [purposeOf, partners] = [purposesOf(input), partnersById(input.customers)]

  function resolve(stop: PlannedStop): Pick<Visit, 'kind' | 'place' | 'orders' | 'partner'> {
    const { id, kind, parcels = [], quantity } = stop
    if (kind === 'locker') return { kind, place: lockerById(id), orders: parcels.map(customerById) }
    if (kind) return { kind: purposeOf(stop), place: kind === 'station' ? stationById(id) : depotById(id), orders: [] }
    const customer = customerById(id)
    const order = quantity === undefined || !stop.part ? customer : { ...customer, demand: quantity }
    return { kind: purposeOf(stop, customer), place: customer, orders: [order], partner: partners.get(id) }
  }

  return result.routes.flatMap((route, index) => {
    if (only !== undefined && route.label !== only) return []
    let trip = 1
    const visits = route.stops.map((stop, position): Visit => {
      const visit = resolve(stop)
      const before = route.stops[position - 1]
      if (visit.kind === 'reload' || (before?.kind && purposeOf(before) === 'unload')) trip++
      const unloaded = visit.kind === 'unload' ? before?.loadAfter : stop.kind === 'hub' ? stop.quantity : undefined
      return { ...visit, stop, sequence: position + 1, trip, unloaded }
    })
    return {
      route,
      vehicle: vehicleById(route.vehicle),
      start: depotById(route.depot),
      end: route.endDepot === null ? null : depotById(route.endDepot ?? route.depot),
      visits,
      tripCount: trip,
      brokenRules: (result.brokenRules ?? []).filter((rule) => (rule.route ?? index) === index),
    }
  })
}

/** An export of one route has none. */
export function leftOutOf({ input, result }: PlannedDay, only?: string): LeftOut[] {
  const customerById = lookUp(withPairsCompleted(input.customers))
  return only === undefined ? result.unserved.map((left) => ({ ...left, customer: customerById(left.id) })) : []
}

/** What goes on board for a trip, with the last to be delivered first. */
export function loadingOrder({ visits }: Itinerary, trip: number): { visit: Visit; order: Customer }[] {
  return visits
    .filter((visit) => visit.trip === trip && !visit.partner && visit.orders[0]?.orderType !== 'pickup')
    .flatMap((visit) => visit.orders.map((order) => ({ visit, order })))
    .reverse()
}

export function placesAlong({ start, visits, end }: Itinerary): Place[] {
  return [start, ...visits.map(({ place }) => place), ...(end ? [end] : [])]
}

export function positionOf({ lat, lon }: Spot): LatLon | null {
  return lat === null || lon === null ? null : [lat, lon]
}

/** Of the places that have one, and of both ends of a street. */
export function positionsAlong({ start, visits, end }: Itinerary): LatLon[] {
  return [start, ...visits.flatMap(({ place, stop }) => spotsOf(place, stop.reversed)), ...(end ? [end] : [])]
    .map(positionOf)
    .filter((position) => position !== null)
}

/** Along the streets where they are known, and otherwise straight. */
export function lineOf({ streets }: PlannedDay, itinerary: Itinerary): readonly LatLon[] {
  return streets?.get(itinerary.route.label)?.line ?? positionsAlong(itinerary)
}

export function nameOf({ id, name }: { readonly id: string; readonly name: string }): string {
  return name || id
}

function lookUp<Row extends { id: string }>(rows: readonly Row[]): (id: string) => Row {
  const byId = new Map(rows.map((row) => [row.id, row]))
  return (id) => {
    const row = byId.get(id)
    if (!row) throw new Error(`The plan names "${id}", which is not in its input.`)
    return row
  }
}
