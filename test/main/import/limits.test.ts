import { expect, test } from 'vitest'
import { MOST_COLUMNS, MOST_MATRIX_PLACES, MOST_ROWS } from '../../../src-main/api/limits.ts'
import { unpack } from '../../../src-main/import/files/unpack.ts'
import { list } from '../../support/dice.ts'
import { faultsOf } from '../support/days.ts'
import { read, readList } from './reading.ts'
import { workbook } from './workbooks.ts'

/** Would be refused for its open quotation mark, if it were ever read. */
const UNREAD_END = '\n"never closed'
const pairs = (origins: number, places: number) =>
  list(origins * places, (at) => `p${Math.floor(at / places)},p${at % places},${at},${2 * at}`).join('\n')

test.each([
  ['rows', 'list.csv', `id\n${list(MOST_ROWS + 100, String).join('\n')}`, '20,000 rows'],
  ['columns', 'list.csv', `id,name${`${',x'.repeat(MOST_COLUMNS)}\n1,a`.repeat(1600)}`, '200 columns'],
  ['places', 'matrix.csv', `from,to,km,minutes\n${pairs(14, MOST_MATRIX_PLACES + 1)}`, '1,500 places'],
])('a file with too many %s is refused without being read to its end', (_, name, content, limit) => {
  expect(faultsOf(() => read({ [name]: content + UNREAD_END }))).toMatchObject([
    { file: name, problem: `The limit is ${limit}.` },
  ])
})

test('a matrix with more rows than a table may have is read to its end, whatever it is called', () => {
  const content = `a,b,c,d\n${pairs(145, 145)}`
  const columns = Object.fromEntries(['from', 'to', 'km', 'minutes'].map((field, index) => [index, { field }]))
  const { matrix } = read({ 'export.csv': content }, { kind: 'matrix', headerRow: 1, columns })
  expect(matrix?.km.at(-2)).toBe(145 ** 2 - 2)
  expect(faultsOf(() => read({ 'matrix.csv': `from,to,km,minutes\n${pairs(145, 145)}${UNREAD_END}` }))).toMatchObject([
    { row: 145 ** 2 + 2, problem: expect.stringContaining('not closed') },
  ])
})

test("a workbook's long sheet is cut short, and can still be had whole", () => {
  const bytes = workbook({ short: [['id'], [1]], long: list(MOST_ROWS + 100, (at) => [at]) })
  const [short, long] = unpack({ name: 'a.xlsx', bytes })
  expect([short.readWhole, long.isCutShort]).toEqual([undefined, true])
  expect(long.readWhole?.().rows).toHaveLength(MOST_ROWS + 100)
})

test('a list of exactly the most rows is taken', () => {
  expect(readList(`id\n${list(MOST_ROWS, (at) => `c${at}`).join('\n')}`).customers).toHaveLength(MOST_ROWS)
})
