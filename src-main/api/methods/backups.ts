import { z } from 'zod'
import { nothing } from './fields.ts'

/** `set-aside` is a workspace that could not be opened, exactly as it was found. */
export const BACKUP_REASONS = ['daily', 'by-hand', 'before-update', 'before-restore', 'set-aside'] as const
export type BackupReason = (typeof BACKUP_REASONS)[number]

/** Why a file cannot serve as the workspace. */
export type Unusable = 'damaged' | 'newer'

export interface Backup {
  /** Its file's name. */
  readonly id: string
  /** ISO 8601. */
  readonly madeAt: string
  readonly reason: BackupReason
  readonly bytes: number
  /** The number of days in it, as far as a glance tells. Restoring checks the whole file. */
  readonly holds: number | Unusable
}

export interface WorkspaceStatus {
  /** While this is set there is no workspace, and only the methods of this file answer. */
  readonly trouble: { readonly kind: Unusable; readonly file: string; readonly problem: string } | null
  /** Why the last daily backup was not made. Ready to show. */
  readonly backupFailure: string | null
  readonly backupFolder: string
}

export const backupRequests = {
  getWorkspaceStatus: nothing,
  listBackups: nothing,
  makeBackup: nothing,
  /**
   * Stops the run, and puts a copy of the backup in the workspace's place; `null` puts an empty one there.
   * What was there becomes a backup. A `workspace-replaced` event follows.
   */
  restoreBackup: z.object({ backupId: z.string().nullable() }),
}

export interface BackupResponses {
  getWorkspaceStatus: WorkspaceStatus
  /** Newest first. */
  listBackups: readonly Backup[]
  makeBackup: null
  restoreBackup: null
}
