// The one contract between the window and the main process, a file of methods/ for each subject. It only ever grows.
import type { z } from 'zod'
import type { Failure } from './faults.ts'
import type { MenuCommand } from './menu-commands.ts'
import { backupRequests, type BackupResponses } from './methods/backups.ts'
import { dayRequests, type DayResponses } from './methods/days.ts'
import { type ExportEvent, exportRequests, type ExportResponses } from './methods/exporting.ts'
import type { TransferredFile } from './methods/fields.ts'
import { importRequests, type ImportResponses } from './methods/importing.ts'
import { planRequests, type PlanResponses } from './methods/plans.ts'
import { roadRequests, type RoadResponses } from './methods/roads.ts'
import type { PlanProgress } from './plan.ts'

export type { MenuCommand }
export { fileSchema, type TransferredFile } from './methods/fields.ts'
export { type Preferences, preferencesSchema } from './preferences.ts'

/** Relative to the page. The host answers only while `onlineTiles` is on, so the page itself never goes online. */
export const TILE_URL = 'tiles/{z}/{x}/{y}.png'

export const requestSchemas = {
  ...dayRequests,
  ...importRequests,
  ...planRequests,
  ...exportRequests,
  ...roadRequests,
  ...backupRequests,
}

export type Responses = DayResponses &
  ImportResponses &
  PlanResponses &
  ExportResponses &
  RoadResponses &
  BackupResponses

export type Method = keyof typeof requestSchemas
export type RequestOf<M extends Method> = z.input<(typeof requestSchemas)[M]>
export type ParsedRequestOf<M extends Method> = z.output<(typeof requestSchemas)[M]>

/** Errors lose their fields on the way between processes, so they travel as values. */
export type Reply = { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly failure: Failure }

export type ApiEvent =
  | { readonly type: 'plan'; readonly plan: PlanProgress }
  /** Travel is being worked out for a plan. `fraction` is `null` once that is over. */
  | { readonly type: 'preparing'; readonly dayId: number; readonly fraction: number | null }
  | ExportEvent
  /** A backup was restored, so nothing that the window has read still holds. */
  | { readonly type: 'workspace-replaced' }
  /** From Electron's menu. */
  | { readonly type: 'menu'; readonly command: MenuCommand }
  /** From Electron's File > Import dialog: treat them like files picked in the page. */
  | { readonly type: 'files-chosen'; readonly files: readonly TransferredFile[] }
