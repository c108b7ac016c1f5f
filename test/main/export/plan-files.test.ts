import { parse } from 'csv-parse/sync'
import { strFromU8, unzipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import { expect, test } from 'vitest'
import type { PlanFormat } from '../../../src-main/api/methods/exporting.ts'
import { isUnusedModeField } from '../../../src-main/api/records.ts'
import { exportFileName } from '../../../src-main/export/file-name.ts'
import type { ExportOptions, PlannedDay } from '../../../src-main/export/planned-day.ts'
import { renderPlan } from '../../../src-main/export/render-plan.ts'
import { fieldOf } from '../../../src-main/import/vocabulary/kinds.ts'
import { readList } from '../import/reading.ts'
import { uniformMatrix } from '../support/days.ts'
import { dayWithEveryRule, HOSTILE, oneRoute, OPTIONS, planned, vanRoutes } from './planned-days.ts'

async function render(day: PlannedDay, format: PlanFormat, options: Partial<ExportOptions> = {}) {
  return Buffer.from((await renderPlan(day, format, { ...OPTIONS, ...options })).bytes)
}
const csvOf = async (day: PlannedDay) =>
  parse<Record<string, string>>(await render(day, 'csv'), { bom: true, columns: true })
const hostileDay = () => oneRoute(HOSTILE.map((text) => ({ name: text, notes: text, extra: { [`${text}!`]: text } })))

test('the CSV has a row for every customer, reload and refuelling', async () => {
  const rows = await csvOf(await dayWithEveryRule())
  expect(
    rows.map((row) =>
      [row.sequence, row.trip, row.id, row.stop_type, row.locker, row.status, row.unserved_kind].join(),
    ),
  ).toEqual([
    '1,1,c1,delivery,,served,',
    '2,1,c2,delivery,,served,',
    '3,1,c3,locker,L1,served,',
    '3,1,c4,locker,L1,served,',
    '4,1,c5,pickup,,served,',
    '5,2,d,reload,,,',
    '6,2,S1,refuel,,,',
    '7,2,c6,delivery,,served,',
    '1,1,c7,delivery,,served,',
    ',,c8,delivery,,unserved,impossible',
    ',,c9,delivery,,unserved,optional',
  ])
  expect(rows[1]).toMatchObject({
    start: '09:00',
    driver: 'Early driver',
    route_end_depot: 'e',
    PO: 'A-17',
    'vehicle Plate': 'X 1',
  })
  expect(rows[3].km).toBe('0')
  expect(rows[8]).toMatchObject({ route_end_depot: '', route_locked: 'yes' })
  expect(rows[9].reason).toContain('1,400')
})

test("the CSV holds no formula, and the user's columns never hide its own", async () => {
  const rows = await csvOf(await hostileDay())
  expect(rows.map(({ name }) => name)).toEqual(HOSTILE.map((text, index) => (index < 4 ? `'${text}` : text)))
  expect(
    rows
      .flatMap(Object.entries)
      .flat()
      .filter((cell) => /^[=+\-@]/.test(cell)),
  ).toEqual([])
  const [row] = await csvOf(
    await oneRoute([{ lon: -0.5, notes: 'a;\n"b"', extra: { Status: 'paid' } }], { depots: [{ lon: -0.4 }] }),
  )
  expect(row).toMatchObject({ lon: '-0.5', notes: 'a;\n"b"', status: 'served', 'Status (imported)': 'paid' })
})

test('the workbook has the flat table and a sheet for each driver', async () => {
  const day = await dayWithEveryRule()
  const [flat, van, bike] = await readWorkbook(await render(day, 'xlsx', { distanceUnit: 'mi' }))
  expect([flat.sheet, van.sheet, bike.sheet]).toEqual(['All stops', 'Van 1, Early driver', day.result.routes[1].label])
  expect(flat.data.slice(1).map((row) => row[4])).toEqual((await csvOf(day)).map(({ id }) => id))
  const [header, ...rows] = van.data.slice(van.data.findIndex(([first]) => first === 'Stop'))
  expect(rows.map((row) => row[1]).join()).toBe(
    'start,delivery,delivery,locker,parcel,parcel,pickup,break,reload,refuel,delivery,end',
  )
  expect(Object.fromEntries(header.map((name, column) => [name, rows[1][column]]))).toMatchObject({
    Phone: '01632 960001',
    Quantity: 10,
    Pallets: 2,
    mi: 0.9,
  })
})

test("in the workbook users' text stays text, and makes valid names for sheets", async () => {
  const bytes = await render(await hostileDay(), 'xlsx')
  const [flat] = await readWorkbook(bytes)
  expect(flat.data.slice(1).map((row) => row[5])).toEqual(HOSTILE)
  for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]|<img|\0/)

  const vehicles = [{ name: "'[a]/b:c*?\\ with a name that goes on and on" }]
  const sheets = await readWorkbook(
    await render(await planned({ customers: [{}, {}], vehicles }, vanRoutes(['c1'], ['c2'])), 'xlsx'),
  )
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    'All stops',
    'a b c with a name that goes on',
    'a b c with a name that goes (2)',
  ])
})

test('GPX has the stops in order, and a track where the streets are known', async () => {
  const streets = new Map([
    [
      'Van 1',
      {
        line: [
          [50, 7],
          [50.001, 1e-7],
        ] as const,
      },
    ],
  ])
  const gpx = String(await render({ ...(await dayWithEveryRule()), streets }, 'gpx'))
  const routes = gpx
    .split('<rte>')
    .slice(1)
    .map((route) => [...route.matchAll(/<rtept.*?<name>(.*?)</g)].map(([, name]) => name))
  expect(routes).toEqual([
    [
      'Main Yard',
      '1. Bakery',
      '2. Florist',
      '3. Station Locker',
      '4. Brewery',
      '5. Main Yard',
      '6. Fast Charger',
      '7. School',
      'East Yard',
    ],
    ['Main Yard', '1. Chemist'],
  ])
  expect(gpx.match(/<trkpt.*/g)).toEqual([
    '<trkpt lat="50.000000" lon="7.000000"/>',
    '<trkpt lat="50.001000" lon="0.000000"/>',
  ])
  expect(gpx).toContain('OpenStreetMap')
})

test("users' text adds no markup to GPX", async () => {
  const gpx = String(await render({ ...(await hostileDay()), name: '<b>\0\ud800' }, 'gpx'))
  expect(new Set(gpx.match(/(?<=<)\w+/g))).toEqual(
    new Set(['gpx', 'metadata', 'name', 'desc', 'wpt', 'type', 'rte', 'rtept']),
  )
  expect(gpx).toContain('<name>Routes, 2027-03-01, &lt;b&gt;</name>')
  expect(gpx).toContain('&lt;/name&gt;&lt;img src=x onerror=alert(1)&gt;&amp;amp;]]&gt;')
  expect(gpx).not.toMatch(/<desc>[^<]*&lt;/)
})

test('GeoJSON has lines and points, longitude first', async () => {
  const day = await dayWithEveryRule()
  const { features } = JSON.parse(String(await render(day, 'geojson')))
  expect(features.map(({ properties }: { properties: { kind: string } }) => properties.kind).join()).toBe(
    'route,route,depot,depot,delivery,delivery,locker,pickup,reload,refuel,delivery,delivery,unserved,unserved',
  )
  expect(features[1].geometry).toEqual({
    type: 'LineString',
    coordinates: [
      [7, 50],
      [7, 50.07],
    ],
  })
  expect(features[6]).toMatchObject({
    geometry: { coordinates: [7.03, 50.03] },
    properties: { parcels: ['c3', 'c4'], demand: 3 },
  })
})

test('every column that the importer claims reaches the exports', async () => {
  const { customers } = readList('id,lat,lon,Gebiet,site access,penalty,locker_cost\nc1,50.1,7,Nord,van,30,2')
  const day = await oneRoute(customers.map((customer) => ({ ...customer })))
  const claimed = { zone: 'Nord', allowed_vehicles: 'van', skip_penalty: 30, locker_cost: 2, delivery: 'home' }
  const [{ data }, driver] = await readWorkbook(await render(day, 'xlsx'))
  expect(Object.fromEntries(data[0].map((name, column) => [name, data[1][column]]))).toMatchObject(claimed)
  expect(driver.data.flat().join()).toContain('Zone: Nord')
  const { properties } = JSON.parse(String(await render(day, 'geojson'))).features[2]
  expect(properties).toMatchObject(claimed)

  const [row] = await csvOf(day)
  expect(row.zone).toBe('Nord')
  // The modes' columns are exported on their own days.
  const fields = Object.entries(customers[0]).flatMap(([key, value]) =>
    isUnusedModeField(key, value) ? [] : fieldOf(key),
  )
  expect(fields.filter((field) => !(field in row))).toEqual(['order_type', 'extra'])
  expect(fields.filter((field) => !(field in properties))).toEqual(['lat', 'lon'])
})

test("a parcel's and a station's own columns reach the exports", async () => {
  const parts = {
    customers: [{ delivery: 'locker' as const, zone: 'Nord', extra: { PO: 'A-17' } }],
    lockers: [{ lat: 50.01, lon: 7 }],
    stations: [{ lat: 50.02, lon: 7, extra: { Plug: 'CCS' } }],
    vehicles: [{ rangeKm: 100 }],
  }
  const day = await planned(parts, [
    {
      vehicle: 'van',
      number: 1,
      stops: [
        { id: 'L1', kind: 'locker', parcels: ['c1'] },
        { id: 'S1', kind: 'station' },
      ],
    },
  ])
  expect(await csvOf(day)).toMatchObject([{ zone: 'Nord', PO: 'A-17' }, { 'station Plug': 'CCS' }])
  const { properties } = JSON.parse(String(await render(day, 'geojson'))).features[2]
  expect(properties.orders).toMatchObject([{ id: 'c1', zone: 'Nord', extra: { PO: 'A-17' } }])
})

test.each(['gpx', 'geojson'] as const)('%s warns of places without coordinates', async (format) => {
  const day = await oneRoute([{ lat: null, lon: null }], { matrix: uniformMatrix(['d', 'c1'], 3, 5) })
  expect((await renderPlan(day, format, OPTIONS)).warnings).toEqual([expect.stringContaining('1 place, such as "c1"')])
})

test('no name can put a path in a file name, or make it too long', () => {
  expect(exportFileName('csv', '2027-03-01', '../..\\C:/Süd 2', '/etc\0')).toBe('2027-03-01-C-Süd-2-etc-routes.csv')
  expect(Buffer.byteLength(exportFileName('pdf', '2027-03-01', '𝒜'.repeat(200), '𝒜'.repeat(200)))).toBeLessThan(256)
})
