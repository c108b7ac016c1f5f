// What SQLite and the disk report about the workspace, in words that say what to do.
import Sqlite from 'better-sqlite3'
import { type Fault, InputError } from '../api/faults.ts'
import type { Unusable } from '../api/methods/backups.ts'

export const DAMAGED = 'The workspace is damaged. It was left as it is.'
export const NOT_OURS = 'This is not a Routebound workspace, or it is damaged. It was left as it is.'
export const NEWER = 'This workspace was written by a newer Routebound. It was left as it is.'

/** A file whose content is the trouble, so that a backup is the way forward. */
export class UnusableWorkspace extends InputError {
  readonly trouble: Unusable

  constructor(file: string, problem: typeof DAMAGED | typeof NOT_OURS | typeof NEWER) {
    const isNewer = problem === NEWER
    const remedy = isNewer ? 'Update Routebound to open it, or restore a backup.' : 'Restore a backup.'
    super({ file, problem, remedy })
    this.trouble = isNewer ? 'newer' : 'damaged'
  }
}

const FULL = {
  problem: 'The disk is full.',
  remedy: 'Free some space and try again. What was saved before is safe.',
}
const READ_ONLY = {
  problem: 'The workspace or its folder is read-only.',
  remedy: 'Allow writing to both, or use another folder.',
}
const REFUSED = {
  problem: 'The disk could not be read or written. It may be full, over its quota or disconnected.',
  remedy: 'See to it and try again.',
}

const FAULTS: Readonly<Record<string, Fault>> = {
  SQLITE_BUSY: { problem: 'Another Routebound has this workspace open.', remedy: 'Use that one, or close it first.' },
  SQLITE_CANTOPEN: { problem: 'The workspace cannot be opened.', remedy: 'Check that you may write to its folder.' },
  SQLITE_READONLY: READ_ONLY,
  SQLITE_FULL: FULL,
  SQLITE_IOERR: REFUSED,
  EACCES: READ_ONLY,
  EPERM: READ_ONLY,
  EROFS: READ_ONLY,
  EBUSY: { problem: 'Another program has the workspace open.', remedy: 'Close that program and try again.' },
  ENOSPC: FULL,
  EDQUOT: REFUSED,
  EFBIG: REFUSED,
  EIO: REFUSED,
}

export const diskFull = (file: string): InputError => new InputError({ file, ...FULL })

/** An error of SQLite's, explained if it is the storage's doing. Any other error comes back as it is. */
export function explainSqliteError(file: string, error: unknown): unknown {
  return error instanceof Sqlite.SqliteError ? explain(file, error) : error
}

/** Runs work on the workspace's own files, where an error of the file system is about them too. */
export function onStorage<Result>(file: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw explain(file, error)
  }
}

function explain(file: string, error: unknown): unknown {
  // SQLITE_IOERR_WRITE is a kind of SQLITE_IOERR.
  const code = (error as { code?: string }).code?.split('_', 2).join('_') ?? ''
  if (code === 'SQLITE_NOTADB') return new UnusableWorkspace(file, NOT_OURS)
  if (code === 'SQLITE_CORRUPT') return new UnusableWorkspace(file, DAMAGED)
  return code in FAULTS ? new InputError({ file, ...FAULTS[code] }) : error
}
