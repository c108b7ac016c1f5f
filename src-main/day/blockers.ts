import type { Fault } from '../api/faults.ts'
import { MOST_PLANNED_PLACES } from '../api/limits.ts'
import { formatNumber } from '../api/numbers.ts'
import { modeFaults } from '../modes/faults.ts'
import { chooseTravel } from '../travel/choose-travel.ts'
import type { Place } from '../travel/travel-source.ts'
import { customerFaults } from './customer-faults.ts'
import type { DayInput } from './day-input.ts'
import { lockFaults } from './locks.ts'
import { neededLegs } from './needed-legs.ts'
import { availableVehicles, placesOf, reloadDepotsOf } from './places.ts'
import { findSwappedPlaces } from './swapped-coordinates.ts'
import { vehicleFaults } from './vehicle-faults.ts'

const MOST_BLOCKERS = 100

/** What must be mended before the day can be planned. A day may be stored with any of these. */
export function findBlockers(day: DayInput): Fault[] {
  const places = placesOf(day)
  return [
    ...emptyTables(day),
    ...modeFaults(day),
    ...vehicleFaults(day),
    ...customerFaults(day),
    ...lockFaults(day),
    ...doubleUncertainty(day),
    ...sharedIds(day, places),
    ...travelFaults(day, places),
    // With a matrix, coordinates only draw the map.
    ...(day.matrix || day.settings.keepCoordinates ? [] : findSwappedPlaces(day)),
  ].slice(0, MOST_BLOCKERS)
}

function emptyTables(day: DayInput): Fault[] {
  return (['customers', 'depots', 'vehicles'] as const)
    .filter((table) => day[table].length === 0)
    .map((table) => ({ table, problem: `The day has no ${table}.`, remedy: 'Add or import at least one.' }))
}

function doubleUncertainty({ settings }: DayInput): Fault[] {
  if (settings.largeOrders === 0 || Object.keys(settings.zoneBudgets).length === 0) return []
  const problem = 'The settings give both a number of large orders and budgets by zone.'
  return [{ problem, remedy: 'Set large_orders to 0, or remove the budgets.' }]
}

/** A matrix names every place by its id alone, and a plan does so with every stop. */
function sharedIds(day: DayInput, places: readonly Place[]): Fault[] {
  const reloadIds = new Set(availableVehicles(day).flatMap((van) => reloadDepotsOf(day, van).map(({ id }) => id)))
  const isStop = ({ table, id }: Place): boolean => table !== 'depots' || reloadIds.has(id)
  const points = places.filter(({ end }) => !end)
  const faults = day.matrix ? repeatedIds(points, 'the matrix') : []
  // A street is in a plan by its id, and in a matrix by its ends.
  const streets = day.customers.flatMap(({ id, street }) => (street ? { table: 'customers' as const, id } : []))
  return faults.length > 0 ? faults : repeatedIds([...streets, ...points.filter(isStop)], 'a plan')
}

function repeatedIds(named: readonly Pick<Place, 'table' | 'id'>[], reader: string): Fault[] {
  const tableById = new Map<string, Place['table']>()
  return named.flatMap(({ table, id }) => {
    const first = tableById.get(id) ?? table
    tableById.set(id, first)
    if (first === table) return []
    const problem = `A ${first.slice(0, -1)} is also called "${id}", so ${reader} cannot tell them apart.`
    return [{ table, id, column: 'id', problem, remedy: 'Give one of them another id.' }]
  })
}

function travelFaults(day: DayInput, places: readonly Place[]): Fault[] {
  if (places.length <= MOST_PLANNED_PLACES) return chooseTravel(day).check(places, neededLegs(day, places))
  const problem = `The day has ${formatNumber(places.length)} places; the limit is ${formatNumber(MOST_PLANNED_PLACES)}.`
  return [{ table: 'customers', problem, remedy: 'Split it by region.' }]
}
