import { partnersById, withPairsCompleted } from '../../src-main/api/modes.ts'
import { formatNumber } from '../../src-main/api/numbers.ts'
import { TABLE_OF_KIND } from '../../src-main/api/plan-summary.ts'
import type { BrokenRule, PlannedRoute, PlannedStop, SavedPlan } from '../../src-main/api/plan.ts'
import type { Customer, Depot, Locker, Station, TimeWindow, Vehicle } from '../../src-main/api/records.ts'
import { describePartner, describeShare, describeStretch, type Purpose, purposesOf } from '../../src-main/api/visits.ts'
import { routeColour } from '../styles/theme.ts'

export interface StopView extends PlannedStop {
  /** From 1, in driving order. */
  readonly number: number
  readonly table: (typeof TABLE_OF_KIND)[keyof typeof TABLE_OF_KIND]
  readonly place: Customer | Locker | Depot | Station
  /** Also the name of its shape in the schedule. */
  readonly purpose: Purpose
  /** What the day's mode says of it: its share of an order, the other end of its pair, or its stretch of street. */
  readonly remark: string
  /** Whose orders are handed over here: the customer's own, a locker's parcels, or none. */
  readonly orders: readonly Customer[]
  /** The customer's windows or the place's hours. */
  readonly windows: readonly TimeWindow[]
  readonly brokenRules: readonly BrokenRule[]
}

/** A planned route, joined with the rows it was planned from. */
export interface RouteView extends PlannedRoute {
  readonly colour: string
  readonly type: Vehicle | undefined
  readonly base: Depot | undefined
  /** Where it ends; nowhere on an open route. */
  readonly finish: Depot | undefined
  readonly stops: readonly StopView[]
  /** Those of its stops included. */
  readonly brokenRules: readonly BrokenRule[]
}

/** For an order left in a locker, `stop` is the locker. */
export interface Visit {
  readonly route: RouteView
  readonly stop: StopView
}

export function byId<Row extends { readonly id: string }>(rows: readonly Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.id, row]))
}

function windowsOf(place: StopView['place'], { kind }: PlannedStop): readonly TimeWindow[] {
  if ('windows' in place) return place.windows
  // Trucks come before a hub opens.
  if (kind === 'hub') return [{ start: null, end: place.open }]
  return place.open === null && place.close === null ? [] : [{ start: place.open, end: place.close }]
}

export function routeViews({ input, result }: Pick<SavedPlan, 'input' | 'result'>): RouteView[] {
  const vehicles = byId(input.vehicles)
  const rows = {
    customers: byId(withPairsCompleted(input.customers)),
    lockers: byId(input.lockers),
    depots: byId(input.depots),
    stations: byId(input.stations),
  }

  const [purposeOf, partners] = [purposesOf(input), partnersById(input.customers)]

  function remarkOn(stop: PlannedStop, customer: Customer, stops: readonly PlannedStop[]): string {
    const partner = partners.get(customer.id)
    if (partner) return describePartner(partner, stops)
    if (stop.quantity !== undefined && !stop.part) return `The whole order: ${formatNumber(stop.quantity)}`
    return customer.street ? describeStretch(customer, stop.reversed) : describeShare(stop, customer)
  }

  function stopViews(stops: readonly PlannedStop[], ofRoute: readonly BrokenRule[]): StopView[] {
    return stops.flatMap((stop, index) => {
      const table = TABLE_OF_KIND[stop.kind ?? 'customer']
      const place = rows[table].get(stop.id)
      if (!place) return []
      const orders = (stop.kind ? (stop.parcels ?? []) : [stop.id]).flatMap((id) => rows.customers.get(id) ?? [])
      const brokenRules = ofRoute.filter((rule) => rule.stop === stop.id)
      const [purpose, remark] = [purposeOf(stop, orders[0]), stop.kind ? '' : remarkOn(stop, orders[0], stops)]
      return {
        ...stop,
        number: index + 1,
        table,
        place,
        purpose,
        remark,
        orders,
        windows: windowsOf(place, stop),
        brokenRules,
      }
    })
  }

  return result.routes.map((route, index) => {
    const brokenRules = result.brokenRules?.filter((rule) => rule.route === index) ?? []
    return {
      ...route,
      colour: routeColour(index),
      type: vehicles.get(route.vehicle),
      base: rows.depots.get(route.depot),
      finish: route.endDepot === null ? undefined : rows.depots.get(route.endDepot ?? route.depot),
      stops: stopViews(route.stops, brokenRules),
      brokenRules,
    }
  })
}

/** Of an order in several parts, the first. */
export function visitsByCustomer(routes: readonly RouteView[]): Map<string, Visit> {
  return new Map(
    routes.flatMap((route) =>
      route.stops
        .filter(({ part }) => (part?.number ?? 1) === 1)
        .flatMap((stop) => stop.orders.map(({ id }) => [id, { route, stop }] as const)),
    ),
  )
}

/** The deliveries of a split order, in order of time. */
export function partsOf(routes: readonly RouteView[], customerId: string): Visit[] {
  return routes
    .flatMap((route) =>
      route.stops.filter(({ id, part }) => part && id === customerId).map((stop) => ({ route, stop })),
    )
    .sort((first, second) => first.stop.start - second.stop.start)
}

export type RouteStep = { readonly key: string } & (
  { readonly stop: StopView } | { readonly pause: NonNullable<PlannedRoute['break']> }
)

/** The stops, with the break among them. A key stays with its stop as that moves along the route. */
export function stepsOf({ stops, break: pause }: RouteView): RouteStep[] {
  const steps: RouteStep[] = stops.map((stop) => {
    const mayRecur = stop.kind === 'reload' || stop.kind === 'station'
    return { key: `${stop.table} ${mayRecur ? stop.number : stop.id}`, stop }
  })
  return pause ? steps.toSpliced(pause.afterStops, 0, { key: 'break', pause }) : steps
}
