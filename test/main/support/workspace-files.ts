import Sqlite, { type Database } from 'better-sqlite3'
import { readFileSync, writeFileSync } from 'node:fs'

export function withSql<Result>(file: string, use: (database: Database) => Result): Result {
  const database = new Sqlite(file)
  try {
    return use(database)
  } finally {
    database.close()
  }
}

export function overwrite(file: string, at: number, content: Buffer | string): void {
  const bytes = readFileSync(file)
  Buffer.from(content).copy(bytes, at)
  writeFileSync(file, bytes)
}
