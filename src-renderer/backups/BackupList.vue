<script setup lang="ts">
import type { Backup, BackupReason } from '../../src-main/api/methods/backups.ts'
import { countOf, formatNumber } from '../ui/format.ts'
import { momentOf } from './moment.ts'

const REASONS: Record<BackupReason, string> = {
  daily: 'Daily',
  'by-hand': 'By hand',
  'before-update': 'Before an update',
  'before-restore': 'Before a restore',
  'set-aside': 'Would not open',
}

defineProps<{ backups: readonly Backup[] }>()
const chosen = defineModel<Backup>()

const megabytes = (bytes: number): string => `${formatNumber(Math.ceil((10 * bytes) / 2 ** 20) / 10)} MB`
</script>

<template>
  <div class="list">
    <table class="figure-table" aria-label="Backups">
      <thead>
        <tr>
          <th>Made</th>
          <th class="words">Occasion</th>
          <th>Holds</th>
          <th>Size</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="backup in backups" :key="backup.id">
          <td>
            <label>
              <input
                type="radio"
                name="backup"
                :checked="backup.id === chosen?.id"
                :disabled="typeof backup.holds === 'string'"
                @change="chosen = backup"
              />
              {{ momentOf(backup) }}
            </label>
          </td>
          <td class="words">{{ REASONS[backup.reason] }}</td>
          <td>
            <span v-if="backup.holds === 'damaged'" class="tag danger">Damaged</span>
            <span v-else-if="backup.holds === 'newer'" class="tag warning">Newer version</span>
            <template v-else>{{ countOf(backup.holds, 'day') }}</template>
          </td>
          <td>{{ megabytes(backup.bytes) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.list {
  max-height: 40vh;
  overflow: auto;
}
label {
  display: flex;
  align-items: center;
  gap: 10px;
}
</style>
