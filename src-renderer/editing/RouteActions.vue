<script setup lang="ts">
import { Lock, Printer } from '@lucide/vue'
import { useExport } from '../export/export-store.ts'
import { usePlan } from '../plan/plan-store.ts'
import type { RouteView } from '../plan/route-views.ts'
import NameInput from '../ui/NameInput.vue'
import { useEditing } from './editing-store.ts'

defineProps<{ route: RouteView }>()

const editing = useEditing()
const exports = useExport()
const plans = usePlan()
</script>

<template>
  <div v-if="editing.isPossible">
    <NameInput
      :name="route.driver ?? ''"
      placeholder="Driver's name"
      :aria-label="`Driver of ${route.label}`"
      @rename="(driver) => editing.nameDriver(route, driver)"
    />
    <button
      v-if="!plans.plan?.result.mode"
      class="button small"
      title="Keep this route exactly as it is when planning again (L)"
      :aria-pressed="editing.isLocked(route)"
      @click="editing.toggleLock(route)"
    >
      <Lock />Lock
    </button>
    <button
      class="button small icon"
      title="Print this route's sheet"
      :aria-label="`Print ${route.label}`"
      @click="exports.print(route.label)"
    >
      <Printer />
    </button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  gap: 4px;
  padding: 6px 14px 2px 29px;
}
</style>
