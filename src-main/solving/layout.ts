// Which row of the day each index of its Problem stands for.
import { type ModeName, modesOf } from '../api/modes.ts'
import type { Customer, DayTables, Depot, Locker, Station, Vehicle } from '../api/records.ts'
import type { DayInput } from '../day/day-input.ts'
import {
  availableVehicles,
  depotsInUse,
  hubsInUse,
  locate,
  lockersInUse,
  reloadDepotsOf,
  stationsInUse,
} from '../day/places.ts'

/** Vehicles that can stand in for each other: one that a pin or a lock names, or all the others of a type. */
export interface VehicleGroup {
  readonly vehicle: Vehicle
  /** Null for the others. */
  readonly number: number | null
  readonly count: number
  readonly isLocked: boolean
}

export type DayStop = { readonly location: number } &
  /** A street runs from `location` to `endLocation`. */
  (
    | { readonly kind: 'customer'; readonly row: Customer; readonly endLocation?: number }
    | { readonly kind: 'locker'; readonly row: Locker }
    | { readonly kind: 'station'; readonly row: Station }
    /** One for each depot and each time that some vehicle takes to load there. */
    | { readonly kind: 'reload'; readonly row: Depot; readonly minutes: number }
    /** Where trucks unload. */
    | { readonly kind: 'hub'; readonly row: Depot; readonly minutes: number }
  )

/** A depot's index is also its location. */
export interface Layout {
  readonly mode: ModeName | undefined
  readonly depots: readonly Depot[]
  readonly stops: readonly DayStop[]
  /** One for each of the Problem's vehicle types. */
  readonly groups: readonly VehicleGroup[]
}

export function layoutOf(day: DayInput): Layout {
  const depots = depotsInUse(day)
  const vehicles = availableVehicles(day)
  const { ends } = locate(day)
  const places = [
    ...day.customers.map((row) => ({ kind: 'customer' as const, row })),
    ...lockersInUse(day).map((row) => ({ kind: 'locker' as const, row })),
    ...stationsInUse(day).map((row) => ({ kind: 'station' as const, row })),
  ].map((stop, index): DayStop => {
    const street = stop.kind === 'customer' && ends.get(stop.row)
    return street
      ? { ...stop, location: street[0], endLocation: street[1] }
      : { ...stop, location: depots.length + index - ends.size }
  })
  const reloads = depots.flatMap((row, location) => {
    const users = vehicles.filter((vehicle) => reloadDepotsOf(day, vehicle).includes(row))
    const times = new Set(users.map(({ reloadMinutes }) => reloadMinutes))
    return [...times].map((minutes) => ({ kind: 'reload' as const, row, location, minutes }))
  })
  const hubs = hubsInUse(day).map((row): DayStop => ({
    kind: 'hub',
    row,
    location: depots.indexOf(row),
    minutes: row.hubUnloadMinutes,
  }))
  return {
    mode: modesOf(day).at(0),
    depots,
    stops: [...places, ...reloads, ...hubs],
    groups: vehicles.flatMap((vehicle) => groupsOf(day, vehicle)),
  }
}

function groupsOf({ customers }: DayTables, vehicle: Vehicle): VehicleGroup[] {
  const locked = vehicle.lockedRoutes.map(({ number }) => number)
  const pinned = customers.flatMap(({ pinnedVehicle, pinnedNumber }) =>
    pinnedVehicle === vehicle.id ? (pinnedNumber ?? []) : [],
  )
  const named = [...new Set([...locked, ...pinned])].sort((first, second) => first - second)
  return [
    ...named.map((number) => ({ vehicle, number, count: 1, isLocked: locked.includes(number) })),
    { vehicle, number: null, count: (vehicle.count ?? Infinity) - named.length, isLocked: false },
  ]
}

export function serviceMinutesAt(stop: DayStop): number {
  return 'minutes' in stop ? stop.minutes : stop.row.serviceMinutes
}

export function locationsOf(stop: DayStop): number[] {
  return stop.kind === 'customer' && stop.endLocation !== undefined
    ? [stop.location, stop.endLocation]
    : [stop.location]
}
