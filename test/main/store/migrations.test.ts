// released/ holds a workspace as a release wrote it, and what that release's api answered about it.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import type { Client } from '../../../src-main/api/client.ts'
import { MIGRATIONS } from '../../../src-main/store/migrations.ts'
import { openDatabase } from '../../../src-main/store/open-database.ts'
import { WORKSPACE_FILE } from '../../../src-main/store/workspace.ts'
import { backendFor } from '../support/backends.ts'
import { faultsOf, TINY_DAY_COST, transferred } from '../support/days.ts'
import { folderWith } from '../support/folders.ts'
import { withSql } from '../support/workspace-files.ts'

const released = (name: string) => readFileSync(join(import.meta.dirname, 'released', name), 'utf8')
const versionOf = (file: string) => withSql(file, (database) => database.pragma('user_version', { simple: true }))

function workspaceOf(version: number) {
  const folder = folderWith()
  const file = join(folder, WORKSPACE_FILE)
  withSql(file, (database) => database.exec(released('version-1.sql')))
  openDatabase(file, { migrations: MIGRATIONS.slice(0, version) }).close()
  return { folder, file }
}

async function expectWhole(api: Client) {
  for (const line of released('version-1.jsonl').trim().split('\n')) {
    const { method, request, answer } = JSON.parse(line)
    expect(await api.call(method, request), method).toMatchObject(answer)
  }
}

test.each(MIGRATIONS.map((_, index) => index + 1))('a workspace of version %i opens whole', async (version) => {
  const { api } = backendFor(undefined, workspaceOf(version).folder)
  await expectWhole(api)

  // These need the stored matrix, proof, mapping and positions.
  const change = { kind: 'move', stop: { customerId: 'b' }, to: { vehicle: 'van', number: 1 } } as const
  await api.call('liftPins', { dayId: 1 })
  expect((await api.call('changePlan', { planId: 2, change })).result).toMatchObject({
    status: 'optimal',
    cost: TINY_DAY_COST,
  })
  const files = transferred({ 'list.csv': 'id,address\nc2,2 Hill Rd' })
  const { day } = await api.call('importFiles', { into: { date: '2027-03-03' }, files })
  expect(day).toMatchObject({ id: 3, customers: [{ lat: 50.03, lon: 7.02 }] })
})

test('the first migration is still the released one', () => {
  const schemaOf = (sql: string) =>
    withSql(':memory:', (database) => database.exec(sql).prepare('SELECT sql FROM sqlite_schema ORDER BY name').all())
  expect(schemaOf(MIGRATIONS[0])).toEqual(schemaOf(released('version-1.sql')))
})

test('a migration is preceded by a backup at the earlier version, which can be restored', async () => {
  const { folder } = workspaceOf(1)
  const { api } = backendFor(undefined, folder)
  const backup = (await api.call('listBackups', {})).find(({ reason }) => reason === 'before-update')!
  await api.call('deleteDay', { dayId: 1 })
  await api.call('restoreBackup', { backupId: backup.id })
  await expectWhole(api)
  expect(versionOf(join(folder, 'backups', backup.id))).toBe(1)
})

test('without that backup there is no migration', () => {
  const { folder, file } = workspaceOf(1)
  const before = readFileSync(file)
  writeFileSync(join(folder, 'backups'), 'A file in the place of the folder')
  expect(faultsOf(() => backendFor(undefined, folder))[0].problem).toContain('needs a backup')
  expect(readFileSync(file).equals(before)).toBe(true)
})

test('a migration that fails changes nothing', () => {
  const { file } = workspaceOf(1)
  const before = readFileSync(file)
  expect(() => openDatabase(file, { migrations: [...MIGRATIONS, 'DELETE FROM records; NONSENSE'] })).toThrow('NONSENSE')
  expect(readFileSync(file).equals(before)).toBe(true)
})
