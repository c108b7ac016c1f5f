// The plan as xlsx: the flat table, then a sheet for each driver. Text is only ever written to cells of the text type.
import writeXlsxFile, { type CellObject, type Row } from 'write-excel-file/node'
import { DAY } from '../api/clock.ts'
import { type DisplayUnits, displayUnits } from '../api/display-units.ts'
import { agendaOf, type Entry, isText, totalOf } from './agenda.ts'
import { cautionsOf, warningsOf } from './cautions.ts'
import { clockCell, type FlatCell, flatTable } from './flat-table.ts'
import { type Itinerary, itinerariesOf } from './itinerary.ts'
import type { ExportOptions, OnProgress, PlannedDay, Rendered } from './planned-day.ts'
import { factsOf, longDate, remarksOf } from './route-summary.ts'

type Column = readonly [heading: string, width: number, read: (entry: Entry) => FlatCell | undefined]

const FLAT_SHEET = 'All stops'
const LONGEST_SHEET_NAME = 31
const LONGEST_CELL = 32_767
const HEADING: CellObject = { fontWeight: 'bold', backgroundColor: '#DDE2E7' }
const BODY: CellObject = { alignVertical: 'top', wrap: true, bottomBorderStyle: 'hair' }

export async function renderWorkbook(
  day: PlannedDay,
  options: ExportOptions,
  onProgress?: OnProgress,
): Promise<Rendered> {
  const units = displayUnits(options)
  const [header, ...rows] = flatTable(day, options.route)
  const flat = {
    sheet: FLAT_SHEET,
    data: [header.map((text) => cell(text, HEADING)), ...rows.map((cells) => cells.map((value) => cell(value)))],
    columns: header.map((text) => ({
      width: /name$|^(address|notes|reason)$/.test(`${text}`) ? 32 : Math.max(12, `${text}`.length + 2),
    })),
    stickyRowsCount: 1,
  }
  const nameSheet = sheetNamer()
  const itineraries = itinerariesOf(day, options.route)
  const drivers = itineraries.map((itinerary, index) => {
    onProgress?.(index / itineraries.length / 2)
    const columns = columnsOf(itinerary, units)
    const entries = agendaOf(itinerary, units).map((entry) => {
      const style = ['delivery', 'pickup', 'parcel', 'street', 'hub'].includes(entry.kind)
        ? BODY
        : { ...BODY, backgroundColor: '#F1F3F5' }
      return columns.map(([, , read]) => cell(read(entry) ?? null, style, options.clock))
    })
    return {
      sheet: nameSheet([itinerary.route.label, itinerary.route.driver].filter(isText).join(', ')),
      data: [...headOf(day, itinerary, units), [], columns.map(([text]) => cell(text, HEADING)), ...entries],
      columns: columns.map(([, width]) => ({ width })),
      orientation: 'landscape' as const,
    }
  })
  return { bytes: await writeXlsxFile([flat, ...drivers]).toBuffer(), warnings: warningsOf(day) }
}

function headOf(day: PlannedDay, itinerary: Itinerary, units: DisplayUnits): Row[] {
  const { label, driver } = itinerary.route
  const line = (parts: readonly unknown[], style?: CellObject): Row => [cell(parts.filter(isText).join(' · '), style)]
  return [
    line([label, driver], { fontWeight: 'bold', fontSize: 16 }),
    line([day.date && longDate(day.date), day.name]),
    ...cautionsOf(day, itinerary).map((text) => line([text], { fontWeight: 'bold', textColor: '#B02A24' })),
    line(factsOf(itinerary, units).map((fact) => fact.join(': '))),
    line([...remarksOf(day, itinerary, units), day.result.travel.description]),
  ]
}

function columnsOf({ route, visits }: Itinerary, { distanceUnit, kmPerUnit }: DisplayUnits): Column[] {
  const amount = (heading: string, field: 'demand' | 'volume' | 'pallets'): Column => [
    heading,
    10,
    ({ orders, quantity }) =>
      (field === 'demand' ? quantity : undefined) ?? (orders && Number(totalOf(orders, field).toPrecision(15))),
  ]
  const onBoard: Column = ['On board', 10, (entry) => entry.onBoard]
  return [
    ['Stop', 6, ({ sequence }) => sequence],
    ['Type', 9, ({ kind }) => kind],
    ['Arrive', 10, ({ time }) => clockCell(time)],
    ['Wait to', 10, ({ waitUntil }) => clockCell(waitUntil)],
    ['Window', 19, ({ windows }) => windows?.join('\n')],
    ['Id', 12, ({ id }) => id],
    ['Name', 30, ({ title }) => title],
    ['Address', 34, ({ address }) => address],
    ['Phone', 17, ({ phone }) => phone],
    amount('Quantity', 'demand'),
    ...(visits.some(({ kind, partner }) => kind === 'street' || partner) ? [onBoard] : []),
    ...(route.volume === undefined ? [] : [amount('Volume', 'volume')]),
    ...(route.pallets === undefined ? [] : [amount('Pallets', 'pallets')]),
    [distanceUnit, 8, ({ km }) => km && Math.round((km / kmPerUnit) * 10) / 10],
    ['Notes', 44, ({ alerts = [], notes, details = [] }) => [...alerts, notes, ...details].filter(isText).join('\n')],
  ]
}

function cell(value: FlatCell, style: CellObject = {}, clock: ExportOptions['clock'] = '24h'): CellObject {
  if (value === null || value === '') return style
  if (typeof value === 'number') return { ...style, value, type: Number }
  // The text format keeps "=1+1" and "007" as they are even after someone edits the cell.
  if (typeof value === 'string')
    return { ...style, value: cellText(value), type: String, ...(value.length < 256 && { format: '@' }) }
  const format = clock === '12h' && value.clock < DAY ? 'h:mm AM/PM' : '[hh]:mm'
  return { ...style, value: value.clock / DAY, type: Number, format }
}

function cellText(text: string): string {
  // The library keeps texts as an object's keys, and so garbles "constructor". It drops the control code again.
  if (text in Object.prototype) return `${text}\0`
  // Excel reads _x0041_ as "A".
  return text
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .slice(0, LONGEST_CELL)
    .toWellFormed()
}

/** Excel refuses a workbook whose sheets' names are long, alike but for case, or hold certain signs. */
function sheetNamer(): (wanted: string) => string {
  const taken = new Set([FLAT_SHEET.toLowerCase(), 'history'])
  return (wanted) => {
    const plain = wanted.replace(/[[\]/\\:*?'\p{C}\s]+/gu, ' ').trim() || 'Route'
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? '' : ` (${copy})`
      const name = plain.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[\p{Cs} ]$/u, '') + suffix
      if (taken.has(name.toLowerCase())) continue
      taken.add(name.toLowerCase())
      return name
    }
  }
}
