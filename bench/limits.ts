// How soon a file beyond each limit is refused, and how import and storage grow below the limits. In processor seconds.
import { zipSync } from 'fflate'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import type { Client } from '../src-main/api/client.ts'
import { messageOf } from '../src-main/api/faults.ts'
import { LARGEST_FILE_BYTES, MOST_COLUMNS, MOST_MATRIX_PLACES, MOST_ROWS } from '../src-main/api/limits.ts'
import { WORKSPACE_FILE } from '../src-main/store/workspace.ts'
import { workbook } from '../test/main/import/workbooks.ts'
import { germanLists } from './german-list.ts'
import { inBackend, inScratchFolder } from './in-backend.ts'
import { fixed, printRow, printTarget } from './table.ts'

const MOST_SECONDS_TO_REFUSE = 2
const SIZES = [1000, 3000, 10_000]
/** Ten times the rows, with room for noise. Quadratic growth would be a hundred. */
const MOST_GROWTH = 13

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}

function importer(name: string, bytes: Uint8Array): (api: Client) => Promise<unknown> {
  const files = [{ name, base64: Buffer.from(bytes).toString('base64') }]
  return (api) => api.call('importFiles', { into: { date: '2027-03-01' }, files })
}

const lines = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n')
const PLACES = Array.from({ length: MOST_MATRIX_PLACES + 1 }, (_, at) => `p${at}`)
const pair = (at: number): string => `${PLACES[Math.floor(at / PLACES.length)]},${PLACES[at % PLACES.length]},5,9`
const list = (rows: number): string => `id,name,lat,lon\n${lines(rows, (at) => `${at},Bakery ${at},50.1,7.2`)}`

const TOO_LARGE: Record<string, () => [name: string, content: string | Uint8Array]> = {
  'file size': () => ['list.csv', Buffer.alloc(LARGEST_FILE_BYTES + 1, 'a')],
  'unpacked size': () => ['list.xlsx', zipSync({ 'xl/workbook.xml': new Uint8Array(257 * 2 ** 20) }, { level: 1 })],
  'a few rows too many': () => ['list.csv', list(MOST_ROWS + 100)],
  'a million rows': () => ['list.csv', list(1e6)],
  '200,000 rows in a workbook': () => {
    const rows = list(200_000).split('\n')
    return ['list.xlsx', workbook({ list: rows.map((row) => row.split(',')) })]
  },
  columns: () => ['list.csv', lines(MOST_ROWS, (at) => (at ? `${at}` : 'id,name') + ',x'.repeat(MOST_COLUMNS))],
  'matrix as a square': () => [
    'distances.csv',
    `,${PLACES}\n${PLACES.map((id) => id + ',5'.repeat(PLACES.length)).join('\n')}`,
  ],
  'matrix as pairs': () => ['matrix.csv', `from,to,km,minutes\n${lines(PLACES.length ** 2, pair)}`],
}

export async function benchRefusals(): Promise<void> {
  printRow('beyond the limit', 'seconds')
  let slowest = 0
  for (const [what, make] of Object.entries(TOO_LARGE)) {
    const [name, content] = make()
    const attempt = importer(name, Buffer.from(content))
    let refusal = ''
    const seconds = await inScratchFolder((folder) =>
      inBackend(folder, (api) => secondsOf(() => attempt(api).catch((error) => (refusal = messageOf(error))))),
    )
    if (!refusal.includes('limit')) throw new Error(`"${what}" was not refused for its size. ${refusal}`)
    printRow(what, fixed(seconds), ` ${refusal}`)
    slowest = Math.max(slowest, seconds)
  }
  printTarget('seconds to the slowest refusal', slowest, MOST_SECONDS_TO_REFUSE)
}

function costsOf(rows: number): Promise<Record<string, number>> {
  const lists = Object.entries(germanLists(rows))
  return inScratchFolder(async (folder) => {
    const costs: Record<string, number> = {}
    for (const [name, bytes] of lists) {
      const attempt = importer(name, bytes)
      costs[`s to import ${name}`] = await inBackend(folder, (api) => secondsOf(() => attempt(api)))
    }
    costs['MB stored for both'] = statSync(join(folder, WORKSPACE_FILE)).size / 2 ** 20
    costs['s to start and show a day'] = await secondsOf(() =>
      inBackend(folder, (api) => api.call('getDay', { dayId: 1 })),
    )
    costs['s to back up'] = await inBackend(folder, (api) => secondsOf(() => api.call('makeBackup', {})))
    return costs
  })
}

export async function benchGrowth(): Promise<void> {
  // So that the smallest size does not pay for compiling.
  await costsOf(SIZES[1])
  const measured: Record<string, number>[] = []
  for (const rows of SIZES) measured.push(await costsOf(rows))
  printRow('rows', ...SIZES, 'growth')
  const growths = Object.keys(measured[0]).map((what) => {
    const growth = measured.at(-1)![what] / measured[0][what]
    printRow(what, ...measured.map((costs) => fixed(costs[what], 3)), fixed(growth, 1))
    return growth
  })
  printTarget('steepest growth for ten times the rows', Math.max(...growths), MOST_GROWTH)
}
