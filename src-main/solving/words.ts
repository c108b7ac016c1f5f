// The solver's numbers in sentences. An overrun is rounded up and a limit down, so that the two never read as equal.
// Distances and clock times are written as api/in-user-units.ts looks for them.
import { formatExactClock } from '../api/clock.ts'
import { isTruck } from '../api/modes.ts'
import { formatNumber } from '../api/numbers.ts'
import type { Customer } from '../api/records.ts'
import { vehicleLabel } from '../api/vehicles.ts'
import { admits, keepsPin, missingSkills } from '../day/access.ts'
import { locationsOf, type VehicleGroup } from './layout.ts'
import type { DayFacts } from './rules/rule.ts'
import { roundDown, roundUp } from './scale.ts'

export interface Words {
  name(stop: number): string
  clock(time: number): string
  lateClock(time: number): string
  minutes(time: number): string
  km(distance: number): string
  load(load: number, dimension?: number): string
  money(cost: number): string
}

export function wordsFor({ stops, scales }: DayFacts): Words {
  const ticksPerMinute = 60 * scales.time.factor
  return {
    name: (stop) => stops[stop].row.name || stops[stop].row.id,
    clock: (time) => formatExactClock(roundDown(time / scales.time.factor)),
    lateClock: (time) => formatExactClock(roundUp(time / ticksPerMinute) * 60),
    minutes: (time) => `${formatNumber(roundUp((10 * time) / ticksPerMinute) / 10)} min`,
    km: (distance) => `${formatNumber(distance / 1000)} km`,
    load: (load, dimension = 0) => formatNumber(load / scales.loads[dimension].factor, 6),
    money: (cost) => formatNumber(cost / scales.cost.factor, 2),
  }
}

export const listOf = (items: readonly string[]): string => items.map((item) => `"${item}"`).join(', ')

export function pinTarget({ day }: DayFacts, { pinnedVehicle, pinnedNumber }: Customer): string {
  return pinnedNumber === null ? `"${pinnedVehicle}"` : vehicleLabel(day.vehicles, pinnedVehicle, pinnedNumber)
}

/** Why the vehicles may not visit a stop, as a clause about the stop. */
export function whyBarred(facts: DayFacts, { vehicle, number }: VehicleGroup, stop: number): string {
  const { kind, row } = facts.stops[stop]
  const outOfReach = facts.fleetTravel.paces.get(vehicle)?.legs.outOfReach ?? []
  if (locationsOf(facts.stops[stop]).some((location) => outOfReach.includes(location)))
    return `no road that "${vehicle.id}" may use leads there`
  if (kind === 'hub') return `it is supplied from "${row.suppliedFrom}"`
  if (isTruck(facts.day, vehicle)) return `"${vehicle.id}" only supplies hubs`
  if (kind === 'reload') return `"${vehicle.id}" does not reload there`
  if (kind !== 'customer') return `"${vehicle.id}" has no range, so it does not refuel`
  if (!keepsPin(row, vehicle, number)) return `it is pinned to ${pinTarget(facts, row)}`
  if (!admits(row, vehicle)) return `it admits only ${listOf(row.allowedVehicles)}`
  return `it requires ${listOf(missingSkills(row, vehicle))}, which "${vehicle.id}" lacks`
}
