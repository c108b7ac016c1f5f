import { describe, expect, it, onTestFinished } from 'vitest'
import { displayUnits } from '../../src-main/api/display-units.ts'
import {
  customerSchema,
  recordSchemas,
  streetSchema,
  TABLES,
  vehicleSchema,
  type DayTables,
} from '../../src-main/api/records.ts'
import { distance, perDistance, windows } from '../../src-renderer/tables/cell-formats.ts'
import { checkRecord } from '../../src-renderer/tables/check-record.ts'
import { rulesInUse, tableColumns } from '../../src-renderer/tables/columns/table-columns.ts'
import { newRecord } from '../../src-renderer/tables/new-record.ts'
import { units } from '../../src-renderer/ui/format.ts'

const day: DayTables = {
  customers: [customerSchema.parse({ id: 'C2', extra: { Region: 'north' } })],
  vehicles: [vehicleSchema.parse({ id: 'van', shiftStart: 8 * 3600 })],
  depots: [],
  lockers: [],
  stations: [],
}

function typeInto(table: 'customers' | 'vehicles', title: string, text: string): unknown {
  const column = tableColumns(day, table).find((column) => column.title === title)
  return checkRecord(table, column?.retype(day[table][0], text))
}

describe('typing into a cell', () => {
  it.each([
    ['customers', 'Demand', ' 12,5 ', { demand: 12.5 }],
    ['customers', 'Demand', '', { demand: 0 }],
    ['customers', 'Latitude', '50,125', { lat: 50.125 }],
    ['customers', 'Time window', '8-12', { windows: [{ start: 28_800, end: 43_200 }] }],
    ['customers', 'Phone', '01632 960001', { phone: '01632 960001' }],
    ['customers', 'Region', 'south', { extra: { Region: 'south' } }],
    ['vehicles', 'Open route', 'yes', { openRoute: true }],
    ['vehicles', 'Capacity', '', { capacity: null }],
    ['vehicles', 'Shift end', '2pm', { shiftEnd: 50_400 }],
  ] as const)('reads %s, %s, "%s"', (table, title, text, expected) => {
    expect(typeInto(table, title, text)).toMatchObject(expected)
  })

  it.each([
    ['customers', 'Demand', '1,200', 'Type 1200 or 1.200, whichever you mean.'],
    ['customers', 'Demand', '0x10', 'Type a number'],
    ['customers', 'Demand', '-1', 'Type at least 0.'],
    ['customers', 'Latitude', '91', 'Type at most 90.'],
    ['customers', 'Time window', '12-8', 'The end is before the start.'],
    ['customers', 'Time window', 'noonish', 'such as 08:00-12:00'],
    ['customers', 'Id', ' ', 'An id is needed.'],
    ['vehicles', 'Locked routes', '1', 'To lock a route, use the list of routes.'],
    ['vehicles', 'How many', '2.5', 'Type a whole number.'],
    ['vehicles', 'Shift end', '07:00', 'The end is before the start.'],
  ] as const)('refuses %s, %s, "%s"', (table, title, text, complaint) => {
    expect(() => typeInto(table, title, text)).toThrow(complaint)
  })
})

it.each(TABLES)('has a column for every field of %s', (table) => {
  const fields = Object.keys(recordSchemas[table].parse({ id: 'a' })).filter(
    (field) => field !== 'extra' && field !== 'street',
  )
  expect(tableColumns(day, table).map(({ key }) => key)).toEqual(expect.arrayContaining(fields))
})

it('has a column for every field of a street, on a day of streets', () => {
  const streets = { ...day, customers: [customerSchema.parse({ id: 'a', street: {} })] }
  const fields = Object.keys(streetSchema.shape).map((field) => `street.${field}`)
  expect(tableColumns(streets, 'customers').map(({ key }) => key)).toEqual(expect.arrayContaining(fields))
  expect(newRecord(streets, 'customers', [])).toMatchObject({ name: 'Street 2', street: { toLat: null } })
})

it('counts a rule as used once one of its cells is filled in', () => {
  expect([...rulesInUse(day)]).toEqual([])
  expect([...rulesInUse({ ...day, customers: [customerSchema.parse({ id: 'a', requires: ['crane'] })] })]).toEqual([
    'skills',
  ])
})

it("shows what was typed in the user's units, and stores km and seconds", () => {
  const usual = units.value
  onTestFinished(() => void (units.value = usual))
  units.value = displayUnits({ distanceUnit: 'mi', clock: '12h', currency: '' })
  expect([distance.read('100'), distance.show(distance.read('33.3'))]).toEqual([160.9344, '33.3'])
  expect([perDistance.read('0.5'), perDistance.show(perDistance.read('0.5'))]).toEqual([0.31069, '0.5'])
  const times = [
    { start: 0, end: 43_200 },
    { start: 50_405, end: 86_400 },
    { start: 90_000, end: null },
  ]
  expect(windows.show(times)).toBe('12:00 am-12:00 pm; 14:00:05-24:00; 1:00 am (+1)-')
  expect(windows.read(windows.show(times))).toEqual(times)
})

it('gives a new row an id that no other row has or had', () => {
  expect(newRecord(day, 'customers', []).id).toBe('C3')
  expect(newRecord(day, 'customers', ['C3']).id).toBe('C4')
})
