import Sqlite, { type Database } from 'better-sqlite3'
import { accessSync, constants, existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { APPLICATION_ID, checkDatabase } from './check-database.ts'
import { MIGRATIONS } from './migrations.ts'
import { onStorage } from './storage-faults.ts'

export interface OpeningOptions {
  /** Called with a sound file of an earlier version. If it throws, the file stays at that version. */
  readonly beforeMigration?: (database: Database) => void
  readonly migrations?: readonly string[]
}

/** Locks, checks and migrates the file, or makes it. A file that is refused has not been written to. */
export function openDatabase(file: string, options: OpeningOptions = {}): Database {
  return onStorage(file, () => {
    // SQLite would open these for reading without a word, and fail only at the first edit.
    if (existsSync(file)) for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK)
    const database = new Sqlite(file, { timeout: 500 })
    try {
      // The lock is held until close, so a plan still marked as running can only be left over from a crash.
      database.pragma('locking_mode = EXCLUSIVE')
      database.pragma('foreign_keys = ON')
      migrate(database, options)
      return database
    } catch (error) {
      database.close()
      throw error
    }
  })
}

function migrate(database: Database, { beforeMigration, migrations = MIGRATIONS }: OpeningOptions): void {
  const version = database.transaction(checkDatabase).exclusive(database, migrations)
  if (version === migrations.length) return
  if (version > 0) beforeMigration?.(database)
  database.transaction(() => {
    for (const migration of migrations.slice(version)) database.exec(migration)
    database.pragma(`application_id = ${APPLICATION_ID}`)
    database.pragma(`user_version = ${migrations.length}`)
  })()
}
