import type { Customer, DayTables, Depot, Locker } from '../../../src-main/api/records.ts'
import { units } from '../../ui/format.ts'
import { amount, clock, degrees, distance, optionalNumber, plainText } from '../cell-formats.ts'
import { columnsOf, ofRule, rowChoices, type Column } from './column.ts'

const place = columnsOf<Customer | Depot | Locker>()
const depot = columnsOf<Depot>()
const locker = columnsOf<Locker>()

export const idAndName = [
  place('id', plainText, { title: 'Id', width: 76 }),
  place('name', plainText, { title: 'Name', width: 166 }),
]
export const address = place('address', plainText, { title: 'Address', width: 210 })
export const position = [
  place('lat', degrees, { title: 'Latitude', width: 88, placeholder: 'Not placed' }),
  place('lon', degrees, { title: 'Longitude', width: 92, placeholder: 'Not placed' }),
]
export const service = locker('serviceMinutes', amount, { title: 'Service, min', width: 92 })
const hours = [
  depot('open', clock, { title: 'Opens', width: 84, placeholder: 'Any time' }),
  depot('close', clock, { title: 'Closes', width: 84, placeholder: 'Any time' }),
]

export function depotColumns({ depots }: DayTables): Column[] {
  const hubColumns = ofRule(
    'hubs',
    depot('suppliedFrom', plainText, {
      title: 'Supplied from',
      width: 170,
      choices: [{ value: '', label: 'Not a hub' }, ...rowChoices(depots)],
      hint: 'The vehicles of that depot bring the goods before the hub opens.',
    }),
    depot('hubCapacity', optionalNumber, {
      title: 'Hub capacity',
      width: 100,
      placeholder: 'No limit',
      hint: 'The most demand that may pass through.',
    }),
    depot('hubMaxVans', optionalNumber, { title: 'Most vans', width: 84, placeholder: 'No limit' }),
    depot('hubUnloadMinutes', amount, { title: 'Unloading, min', width: 112, hint: 'For each call of a truck.' }),
    depot('hubHandlingCost', amount, { title: 'Handling cost', width: 104, hint: 'For each unit of demand.' }),
  )
  return [...idAndName, ...hours, ...hubColumns, address, ...position]
}

export function lockerColumns(): Column[] {
  return [
    ...idAndName,
    locker('capacity', optionalNumber, {
      title: 'Customers',
      width: 88,
      placeholder: 'No limit',
      hint: 'How many customers can have an order left here.',
    }),
    locker('radiusKm', distance, {
      title: `Radius, ${units.value.distanceUnit}`,
      width: 88,
      placeholder: 'No limit',
      hint: 'The longest way from a customer to the locker, by road rather than in a straight line.',
    }),
    service,
    ...hours,
    address,
    ...position,
  ]
}

export const stationColumns = [...idAndName, service, ...hours, address, ...position]
