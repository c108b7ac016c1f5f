// A customer list of any length, as a German spreadsheet saves it.
import { workbook } from '../test/main/import/workbooks.ts'

const HEADER = [
  'Kundennummer',
  'Firma',
  'Straße',
  'PLZ',
  'Ort',
  'Breitengrad',
  'Längengrad',
  'Gewicht (kg)',
  'Dauer',
  'von',
  'bis',
  'Telefon',
]

/** Spread evenly by two irrational strides. */
function rowAt(at: number): (string | number)[] {
  const position = [51 + 0.8 * ((at * 0.7548777) % 1), 13 + 1.2 * ((at * 0.5698403) % 1)].map((n) =>
    Number(n.toFixed(5)),
  )
  const place = [String(at).padStart(6, '0'), `Bäckerei ${at}`, `Hauptstraße ${at}`, '01067', 'Dresden']
  return [...place, ...position, 5.5 + (at % 40), 6, '08:00', '12:00', `0351 ${at}`]
}

export function germanLists(stops: number): Record<'list.csv' | 'list.xlsx', Uint8Array> {
  const rows = [HEADER, ...Array.from({ length: stops }, (_, at) => rowAt(at))]
  const german = (cell: string | number): string => (typeof cell === 'number' ? String(cell).replace('.', ',') : cell)
  const text = rows.map((row) => row.map(german).join(';')).join('\r\n')
  return { 'list.csv': Buffer.from(text, 'latin1'), 'list.xlsx': workbook({ Kunden: rows }) }
}
