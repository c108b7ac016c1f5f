import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { TableName } from '../../src-main/api/records.ts'

export type PanelTab = 'schedule' | TableName
export type DialogName =
  'new-day' | 'copy-day' | 'edit-day' | 'settings' | 'plans' | 'move-stop' | 'solver-detail' | 'shortcuts' | 'backups'

/** Which parts of the window are showing. */
export const useLayout = defineStore('layout', () => ({
  tab: ref<PanelTab>('customers'),
  dialog: ref<DialogName | null>(null),
}))
