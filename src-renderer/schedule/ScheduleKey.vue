<script setup lang="ts">
import { computed } from 'vue'
import { usePlan } from '../plan/plan-store.ts'

const plans = usePlan()

/** By the shape's classes. Stops that bear a letter need no entry, since their lanes and tooltips name them. */
const entries = computed(() => ({
  driving: 'Driving',
  waiting: 'Waiting',
  service: 'Service',
  ...(plans.routes.some(({ stops }) => stops.some((stop) => stop.purpose === 'pickup')) && {
    'service pickup': 'Pickup',
  }),
  ...(plans.routes.some((route) => route.break) && { break: 'Break' }),
  window: 'Window',
}))
</script>

<template>
  <div class="toolbar schedule-key muted">
    <template v-if="plans.routes.length > 0">
      <span v-for="(name, shape) in entries" :key="shape">
        <span class="track"><span :class="shape" /></span>{{ name }}
      </span>
    </template>
  </div>
</template>
