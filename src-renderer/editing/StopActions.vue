<script setup lang="ts">
import { ArrowDown, ArrowUp, Pin, X } from '@lucide/vue'
import type { RouteView, StopView } from '../plan/route-views.ts'
import { useEditing } from './editing-store.ts'
import { useSelectedStop } from './selected-stop.ts'

defineProps<{ route: RouteView; stop: StopView }>()

const editing = useEditing()
const selected = useSelectedStop()
</script>

<template>
  <div
    v-if="editing.isPossible && !editing.isLocked(route) && stop.kind !== 'hub'"
    role="group"
    aria-label="Change this stop"
  >
    <button
      class="button small icon"
      title="Earlier (Alt+↑)"
      aria-label="Earlier"
      :disabled="stop.number === 1"
      @click="selected.nudge(-1)"
    >
      <ArrowUp />
    </button>
    <button
      class="button small icon"
      title="Later (Alt+↓)"
      aria-label="Later"
      :disabled="stop.number === route.stops.length"
      @click="selected.nudge(1)"
    >
      <ArrowDown />
    </button>
    <button class="button small" title="To another route or place (M)" @click="selected.askWhereTo">Move…</button>
    <button
      v-if="!stop.kind && !stop.part"
      class="button small"
      title="Keep it on this vehicle when planning again (P)"
      :aria-pressed="editing.isPinned(stop.id)"
      @click="selected.togglePin"
    >
      <Pin />Pin
    </button>
    <button
      class="button small icon"
      title="Take off the route (Delete)"
      aria-label="Take off the route"
      @click="selected.takeOff"
    >
      <X />
    </button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  gap: 4px;
  margin-top: 6px;
}
</style>
