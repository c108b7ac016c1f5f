// Random days with every field filled. Each list of fields is typed by its record, so a new field must be added here.
import fc from 'fast-check'
import type { Customer, DaySettings, Depot, Locker, Station, Vehicle } from '../../../src-main/api/records.ts'
import type { DayInput } from '../../../src-main/day/day-input.ts'
import { HOSTILE } from './planned-days.ts'

const orNull = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { freq: 3 })
const oneOf = <const Value>(...values: Value[]) => fc.constantFrom(...values)
const plain = <Value>(value: fc.Arbitrary<Value>) => value.map((drawn) => structuredClone(drawn))

const WORDS = ['007', '1,250', '1e5', 'null', '-', '-5', "'=x", "'x", '"q"', 'a,b', 'a|b', 'Süd Ψ 東', 'id']
const label = oneOf(...WORDS, '=1+1', '@a', 'constructor')
const id = fc.oneof(label, oneOf('a;b'))
// As ids these would look like a totals row and a comment, which import skips with a warning.
const text = oneOf('', ...WORDS, ...HOSTILE, 'two\nlines; "quoted"', '1 High St, 01234 Town', '="007"')
const labels = fc.uniqueArray(label, { maxLength: 3 })
const reference = fc.oneof(oneOf(''), id)
const amount = fc.oneof(oneOf(0, 1.25, 1.234, 1234.567, 1e-7, 0.1 + 0.2, 1e12), fc.nat(5000))
const minutes = oneOf(0, 0.5, 1.234, 15, 1 / 3, 300, 10_080)
const whole = fc.nat(2000)
const vehicleNumber = fc.integer({ min: 1, max: 9 })
const clock = fc.oneof(
  oneOf(0, 86_400),
  fc.nat(7 * 86_400),
  fc.nat(1440).map((minute) => minute * 60),
)
const hours = fc
  .tuple(orNull(clock), orNull(clock))
  .map(([a, b]) => (a !== null && b !== null && a > b ? [b, a] : [a, b]))
const extra = fc.dictionary(
  oneOf('PO', 'Weight', 'Time', 'Postcode', 'id', 'Name', '=A1', 'extra: x', 'a,"b"', 'Service (s)', 'constructor'),
  text.filter(Boolean),
  { maxKeys: 3 },
)
const windows = fc.array(hours, { maxLength: 3 }).map((list) =>
  list
    .map(([start, end]) => ({ start, end }))
    .filter(
      ({ start, end }, index, all) =>
        (start ?? end) !== null && all.findIndex((other) => (other.start ?? 0) === (start ?? 0)) === index,
    )
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0)),
)

const offset = fc.nat(1e6).map((millionths) => millionths / 1e6)
const position = orNull(fc.tuple(offset, offset)).map((at) => ({ lat: at && 50 + at[0], lon: at && at[1] - 0.5 }))
const place = fc
  .tuple(fc.record({ id, name: text, address: text, extra }), position)
  .map(([row, at]) => ({ ...row, ...at }))
const both = <A, B>(first: fc.Arbitrary<A>, second: fc.Arbitrary<B>) =>
  fc.tuple(first, second).map(([a, b]) => ({ ...a, ...b }))

const site = both(
  place,
  hours.map(([open, close]) => ({ open, close })),
)
// A dash in these is an empty cell.
const modeReference = reference.filter((written) => written !== '-' && written !== 'null')
// prettier-ignore
const depot: fc.Arbitrary<Depot> = both(site, fc.record({
  suppliedFrom: modeReference, hubCapacity: orNull(amount), hubMaxVans: orNull(whole), hubUnloadMinutes: minutes,
  hubHandlingCost: amount,
}))
const station: fc.Arbitrary<Station> = both(site, fc.record({ serviceMinutes: minutes }))
const locker: fc.Arbitrary<Locker> = both(station, fc.record({ capacity: orNull(whole), radiusKm: orNull(amount) }))

// prettier-ignore
const customer: fc.Arbitrary<Customer> = both(place, fc.record({
  demand: amount, volume: amount, pallets: amount, orderType: oneOf('delivery', 'pickup'), extraDemand: amount,
  zone: reference, serviceMinutes: minutes, windows, requires: labels, allowedVehicles: labels, pinnedVehicle: reference,
  pinnedNumber: orNull(vehicleNumber), skipPenalty: orNull(amount), delivery: oneOf('home', 'locker', 'either'),
  lockerCost: amount, phone: text, notes: text, maySplit: fc.boolean(), pairId: modeReference, street: oneOf(null),
}))

const streetEnd = position.map(({ lat, lon }) => ({ toLat: lat, toLon: lon }))
const stretch = fc.record({
  from: reference,
  to: reference,
  lengthKm: orNull(oneOf(0, 0.25, 1.234)),
  oneWay: fc.boolean(),
})
const street: fc.Arbitrary<Customer> = both(customer, fc.record({ street: both(stretch, streetEnd) }))

const lockedRoute = fc.record({
  number: vehicleNumber,
  stops: fc.array(id, { maxLength: 3 }),
  parcels: fc.dictionary(id, id, { maxKeys: 2 }),
})

// prettier-ignore
const vehicle: fc.Arbitrary<Vehicle> = both(
  fc.tuple(hours, hours).map(([[shiftStart, shiftEnd], [breakStart, breakEnd]]) => ({ shiftStart, shiftEnd, breakStart, breakEnd })),
  fc.record({
    id, name: text, depot: reference, endDepot: reference, openRoute: fc.boolean(), count: orNull(whole),
    capacity: orNull(amount), capacityVolume: orNull(amount), capacityPallets: orNull(amount), fixedCost: amount,
    costPerKm: amount, costPerHour: amount, maxMinutes: orNull(minutes), maxKm: orNull(amount), maxStops: orNull(whole),
    speedFactor: oneOf(1, 0.05, 1.125), breakMinutes: minutes, reload: oneOf('no', 'home', 'any'), reloadMinutes: minutes,
    rangeKm: orNull(amount), weightTonnes: orNull(amount), heightMetres: orNull(amount), skills: labels, extra,
    lockedRoutes: fc.uniqueArray(lockedRoute, { maxLength: 2, selector: ({ number }) => number }),
  }),
)

// prettier-ignore
const settings: fc.Arbitrary<DaySettings> = fc.record({
  windowBounds: oneOf('start', 'end'), detourFactor: oneOf(1, 1.3, 1.275), speedKmh: oneOf(40, 48.28),
  travel: oneOf('automatic', 'estimate', 'roads'), serverUrl: oneOf('', 'http://localhost:5000'),
  serverTableSize: oneOf(100, 2500), largeOrders: whole, zoneBudgets: fc.dictionary(id, amount, { maxKeys: 3 }),
  balancePercent: orNull(oneOf(0, 2.125)), keepCoordinates: fc.boolean(), splitOrders: fc.boolean(),
})

const matrix = fc.uniqueArray(id, { minLength: 2, maxLength: 4 }).chain((ids) =>
  fc
    .array(orNull(fc.tuple(minutes, minutes)), { minLength: ids.length ** 2, maxLength: ids.length ** 2 })
    .map((legs) => ({
      ids,
      km: Float64Array.from(legs, (leg) => leg?.[0] ?? NaN),
      minutes: Float64Array.from(legs, (leg) => leg?.[1] ?? NaN),
    })),
)

const table = <Row extends { id: string }>(row: fc.Arbitrary<Row>, minLength: number) =>
  fc.uniqueArray(row, { minLength, maxLength: 4, selector: ({ id }) => id })

export const anyDay: fc.Arbitrary<DayInput> = plain(
  fc.record({
    customers: fc.oneof({ arbitrary: table(customer, 1), weight: 3 }, table(street, 1)),
    depots: table(depot, 1),
    vehicles: table(vehicle, 1),
    lockers: table(locker, 0),
    stations: table(station, 0),
    settings,
    matrix: orNull(matrix),
  }),
)
