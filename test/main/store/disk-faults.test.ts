// The built app on a disk that takes no more, on files that it may not write, twice at once, and killed.
import { execFileSync, spawnSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../../../src-main/store/open-database.ts'
import { explainSqliteError } from '../../../src-main/store/storage-faults.ts'
import { WORKSPACE_FILE } from '../../../src-main/store/workspace.ts'
import { startHost } from '../../e2e/support/host.ts'
import { hasEnded, hasRoutes, nextPlan } from '../support/backends.ts'
import { cli } from '../support/commands.ts'
import { TINY_DAY, transferred } from '../support/days.ts'
import { folderWith, projectRoot } from '../support/folders.ts'
import { clientOf } from '../support/http-client.ts'
import { killAtRandom } from '../support/kill-trials.ts'

const date = '2027-03-01'
const onLinux = test.runIf(process.platform === 'linux')

async function hostOn(dataFolder: string) {
  const host = await startHost(dataFolder)
  onTestFinished(() => host.stop())
  const limitFiles = (bytes: number | 'unlimited') =>
    execFileSync('prlimit', [`--pid=${host.pid}`, `--fsize=${bytes}:`])
  return { host, api: await clientOf(host.url), limitFiles }
}

onLinux('after a kill during import, editing or solving, every confirmed change is there', async () => {
  const { import: imports, editing, solving } = await killAtRandom(folderWith(), 3, 5)
  expect([imports, editing, solving].map(({ confirmed }) => confirmed > 0)).toEqual([true, true, true])
})

onLinux('a disk that takes no more refuses changes, ends the run and keeps its plan until it does', async () => {
  const dataFolder = folderWith()
  const { host, api, limitFiles } = await hostOn(dataFolder)
  const { id: dayId } = await api.call('openSample', { sampleId: 'kent', date })
  const [found, ended] = [nextPlan(api, hasRoutes), nextPlan(api, hasEnded)]
  const { id: planId } = await api.call('startPlan', { dayId })
  await found
  limitFiles(1)

  const shown = await ended
  expect(shown).toMatchObject({ state: 'failed', failure: expect.stringContaining('may be full') })
  const importing = () => api.call('importFiles', { into: { date }, files: transferred(TINY_DAY) })
  await expect(importing()).rejects.toThrow(/workspace\.sqlite: .*may be full/)
  await expect(api.call('makeBackup', {})).rejects.toThrow('may be full')
  expect(await api.call('getPlan', { planId })).toMatchObject(shown)
  expect((await api.call('exportPlan', { planId, format: 'csv' })).base64).not.toBe('')

  limitFiles('unlimited')
  await importing()
  await host.stop('SIGKILL')
  const again = await hostOn(dataFolder)
  expect(await again.api.call('getPlan', { planId })).toMatchObject(shown)
  expect(await again.api.call('listDays', {})).toHaveLength(2)
})

test("SQLite's word for a full disk is put plainly", () => {
  const database = openDatabase(join(folderWith(), WORKSPACE_FILE))
  onTestFinished(() => void database.close())
  database.pragma('max_page_count = 1')
  expect(() => {
    try {
      database.exec(`INSERT INTO memories VALUES ('a', 'b', hex(zeroblob(50000)))`)
    } catch (error) {
      throw explainSqliteError(database.name, error)
    }
  }).toThrow('The disk is full. Free some space')
})

onLinux.each([
  ['file', 0o444, 0o777],
  ['folder', 0o666, 0o555],
])('a read-only %s is explained and left untouched', (_, fileMode, folderMode) => {
  const folder = folderWith()
  const file = join(folder, WORKSPACE_FILE)
  openDatabase(file).close()
  const before = readFileSync(file)
  chmodSync(file, fileMode)
  chmodSync(folder, folderMode)
  // Permissions do not hold root, so the child gives that up once it has loaded its code.
  const script = `
    import { openDatabase } from '${pathToFileURL(join(projectRoot, 'src-main/store/open-database.ts'))}'
    openDatabase(':memory:')
    if (process.getuid() === 0) process.setuid(65534)
    try { openDatabase(process.argv[1]) } catch (error) { console.log(error.message) }`
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script, file], { encoding: 'utf8' })
  chmodSync(folder, 0o700)
  expect(stdout).toContain(`${file}: The workspace or its folder is read-only. Allow writing`)
  expect(readFileSync(file).equals(before)).toBe(true)
})

test('a second instance is turned away, also after a backup, and the first goes on', async () => {
  const dataFolder = folderWith()
  const { api } = await hostOn(dataFolder)
  await api.call('createDay', { date })
  await api.call('makeBackup', {})
  await api.call('listBackups', {})
  expect(await cli('serve', '--data', dataFolder, '--recover')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Another Routebound has this workspace open. Use that one'),
  })
  expect((await api.call('createDay', { date })).id).toBe(2)
})
