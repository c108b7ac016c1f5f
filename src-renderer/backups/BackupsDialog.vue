<script setup lang="ts">
import { onMounted, shallowRef } from 'vue'
import type { Backup, WorkspaceStatus } from '../../src-main/api/methods/backups.ts'
import { api } from '../app/api.ts'
import FormDialog from '../ui/FormDialog.vue'
import NoticeBox from '../ui/NoticeBox.vue'
import BackupList from './BackupList.vue'
import { momentOf } from './moment.ts'

const backups = shallowRef<readonly Backup[]>()
const status = shallowRef<WorkspaceStatus>()
const chosen = shallowRef<Backup>()

async function load(): Promise<void> {
  status.value = await api.call('getWorkspaceStatus', {})
  backups.value = await api.call('listBackups', {})
}

async function backUp(): Promise<'stay'> {
  await api.call('makeBackup', {})
  await load()
  return 'stay'
}

/** The host's event then reloads the window. */
async function restore(): Promise<void> {
  if (chosen.value) await api.call('restoreBackup', { backupId: chosen.value.id })
}

onMounted(load)
</script>

<template>
  <FormDialog title="Backups" :width="620" :submit-label="chosen && 'Restore'" :submit="chosen && restore">
    <p class="muted">
      Routebound copies all your days, plans and settings once a day, and keeps the last seven copies. Pick one to go
      back to it.
    </p>
    <NoticeBox v-if="status?.backupFailure" tone="danger">{{ status.backupFailure }}</NoticeBox>
    <BackupList v-if="backups?.length" v-model="chosen" :backups />
    <p v-else-if="backups">There are no backups yet.</p>
    <NoticeBox v-if="chosen" tone="warning" :title="`Go back to ${momentOf(chosen)}?`">
      All days become as they were then. What you have now is kept as a backup, so you can return to it.
    </NoticeBox>
    <p v-if="status" class="muted folder">
      To be safe if this disk fails, copy this folder elsewhere: {{ status.backupFolder }}
    </p>
    <template #aside="{ run }">
      <button type="button" class="button" @click="run(backUp)">Back up now</button>
    </template>
  </FormDialog>
</template>

<style scoped>
.folder {
  font-size: 12px;
  overflow-wrap: anywhere;
}
</style>
