// The three tables of the sheets: a route's stops, what to load, and who is not served.
import type { DisplayUnits } from '../../api/display-units.ts'
import { countOf, formatNumber } from '../../api/numbers.ts'
import type { Customer } from '../../api/records.ts'
import { describeShare } from '../../api/visits.ts'
import { agendaOf, customerEntry, type Entry, isText, totalOf } from '../agenda.ts'
import { type Itinerary, type LeftOut, loadingOrder, nameOf } from '../itinerary.ts'
import type { Cell, Row, Table } from './table.ts'
import { INK, type Text } from './typesetter.ts'

/** A loading list this short is never split. */
const LONGEST_UNSPLIT_LIST = 20

export const detail = (text = ''): Text => ({ text, size: 7.5, colour: INK.muted })

export function stopsTable(itinerary: Itinerary, units: DisplayUnits): Table {
  const entries = agendaOf(itinerary, units)
  const isRound = entries.some(({ kind }) => kind === 'street')
  const hasOnBoard = entries.some(({ onBoard }) => onBoard !== undefined)
  let reminder: Row | undefined
  const rows = entries.map((entry, index): Row => {
    const { kind, sequence, title } = entry
    const number = [{ text: String(sequence ?? ''), size: 10, bold: true }]
    const isSignedFor = kind === 'delivery' || kind === 'pickup' || kind === 'hub'
    const isTicked = kind === 'parcel' || kind === 'street'
    if (kind === 'locker') {
      reminder = { cells: [number, [], [{ text: `${title}, continued`, bold: true, mostLines: 4 }]], shaded: true }
    }
    const proof: Cell = isSignedFor ? 'signature' : isTicked ? 'tick' : []
    return {
      cells: [number, when(entry, units), who(entry), load(entry), notes(entry), proof],
      shaded: !isSignedFor && !isTicked,
      keepsWithNext: kind === 'locker' || kind === 'start' || index === entries.length - 2,
      reminder: kind === 'parcel' ? reminder : undefined,
    }
  })
  return {
    columns: [
      { heading: 'Stop', width: 32, align: 'right' },
      { heading: 'Arrive, window', width: 84 },
      { heading: whoHeading(entries), width: isRound ? 190 : 160 },
      { heading: 'Quantity', width: hasOnBoard ? 72 : 58, align: 'right' },
      { heading: 'Notes', width: 114 },
      isRound ? { heading: 'Done', width: 31 } : { heading: 'Signature', width: 75 },
    ],
    rows,
    overflow: { from: 4, to: 2 },
  }
}

/** One for each trip that has something to load. */
export function loadingTables(itinerary: Itinerary): Table[] {
  const { start, visits, tripCount } = itinerary
  const depots = [start, ...visits.filter(({ kind }) => kind === 'reload').map(({ place }) => place)]
  return depots.flatMap((depot, index): Table | [] => {
    const loads = loadingOrder(itinerary, index + 1)
    // What is spread on streets is loaded in bulk.
    if (loads.length === 0 || loads[0].order.street) return []
    const rows = loads.map(({ visit, order }, position): Row => {
      const remark =
        visit.kind === 'locker'
          ? `Locker: ${nameOf(visit.place)}`
          : 'demand' in visit.place
            ? describeShare(visit.stop, visit.place)
            : ''
      const customer = [
        { text: nameOf(order), mostLines: 2 },
        { ...detail(remark), mostLines: 2 },
      ]
      return {
        cells: [
          'tick',
          [{ text: String(visit.sequence), bold: true }],
          customer,
          [{ text: order.id }],
          inOneLine([order]),
        ],
        keepsWithNext: loads.length <= LONGEST_UNSPLIT_LIST || position < 3 || position >= loads.length - 2,
      }
    })
    const total = [
      [],
      [],
      [{ text: countOf(loads.length, 'order'), bold: true }],
      [],
      inOneLine(loads.map(({ order }) => order)),
    ]
    return {
      title: [
        {
          text: tripCount > 1 ? `Loading list, trip ${index + 1} of ${tripCount}` : 'Loading list',
          size: 12,
          bold: true,
        },
        {
          ...detail(`At ${nameOf(depot)}. Load from the top of the list, so that the first stop is nearest the door.`),
          mostLines: 3,
        },
      ],
      columns: [
        { heading: '', width: 18 },
        { heading: 'Stop', width: 32, align: 'right' },
        { heading: 'Customer', width: 230 },
        { heading: 'Id', width: 90 },
        { heading: 'Quantity', width: 153, align: 'right' },
      ],
      rows: [...rows, { cells: total, shaded: true }],
    }
  })
}

export function leftOutTable(leftOut: readonly LeftOut[], units: DisplayUnits): Table {
  const headlines = { impossible: 'Impossible even alone', 'did-not-fit': 'Did not fit', optional: 'Skipped' }
  return {
    columns: [
      { heading: whoHeading(leftOut.map(({ customer }) => customerEntry(customer, units))), width: 165 },
      { heading: 'Window', width: 88 },
      { heading: 'Quantity', width: 60, align: 'right' },
      { heading: 'Why', width: 210 },
    ],
    rows: leftOut.map(({ customer, kind, reason }) => {
      const entry = customerEntry(customer, units)
      const why = [{ text: headlines[kind], bold: true }, { text: reason }]
      return { cells: [who(entry), when(entry, units), quantity([customer]), why] }
    }),
    overflow: { from: 3, to: 0 },
  }
}

function whoHeading(entries: readonly Entry[]): string {
  if (entries.some(({ kind }) => kind === 'street')) return 'Street, from and to'
  return entries.some(({ kind }) => kind === 'hub') ? 'Hub, address' : 'Customer, address, phone'
}

function when({ kind, time, waitUntil, windows = [] }: Entry, { clock }: DisplayUnits): Text[] {
  const isAnyTime = windows.length === 0 && (kind === 'delivery' || kind === 'pickup')
  return [
    { text: time === undefined ? '' : clock(time), size: 10, bold: true },
    { text: waitUntil === undefined ? '' : `Wait to ${clock(waitUntil)}`, size: 7.5, bold: true },
    ...(isAnyTime ? [detail('Any time')] : windows.map((text) => ({ text, size: 7.5 }))),
  ]
}

function who({ kind, title, address = '', phone = '', id }: Entry): Text[] {
  const isParcel = kind === 'parcel'
  const showsId = id !== undefined && id !== title && !['reload', 'refuel', 'unload'].includes(kind)
  return [
    { text: isParcel ? `↳ ${title}` : title, size: isParcel ? 8.5 : 9.5, bold: !isParcel, mostLines: 6 },
    { text: address, mostLines: 8 },
    {
      text: [phone, showsId && `Id\u00a0${id}`].filter(isText).join(' · '),
      size: 8,
      mostLines: 8,
    },
  ]
}

function notes({ alerts = [], notes: text = '', details = [] }: Entry): Text[] {
  return [
    ...alerts.map((alert) => ({ text: alert, size: 8, bold: true })),
    { text, size: 8 },
    detail(details.join(' · ')),
  ]
}

function load({ orders, quantity: bulk, onBoard }: Entry): Text[] {
  if (bulk !== undefined) return [{ text: formatNumber(bulk), size: 9.5, bold: true }]
  return [...quantity(orders), detail(onBoard === undefined ? '' : `${formatNumber(onBoard)} on board`)]
}

function quantity(orders: readonly Customer[] = []): Text[] {
  if (orders.length === 0) return []
  const [demand, ...rest] = amounts(orders)
  return [{ text: demand, size: 9.5, bold: true }, ...rest.map(detail)]
}

export function inOneLine(orders: readonly Customer[]): Text[] {
  return [{ text: amounts(orders).join(' · ') }]
}

function amounts(orders: readonly Customer[]): string[] {
  const [demand, volume, pallets] = [totalOf(orders, 'demand'), totalOf(orders, 'volume'), totalOf(orders, 'pallets')]
  const extra = orders.length === 1 ? orders[0].extraDemand : 0
  return [
    formatNumber(demand),
    extra > 0 && `up to ${formatNumber(demand + extra)}`,
    volume > 0 && `vol. ${formatNumber(volume)}`,
    pallets > 0 && countOf(pallets, 'pallet'),
  ].filter(isText)
}
