<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { ref } from 'vue'
import type { Sample } from '../../src-main/api/day.ts'
import { api } from '../app/api.ts'
import { useDays } from '../days/days-store.ts'
import { today } from '../ui/format.ts'

defineProps<{ samples: readonly Sample[] }>()

const days = useDays()
const opening = ref(false)

async function open(sampleId: string): Promise<void> {
  opening.value = true
  try {
    await days.show(await api.call('openSample', { sampleId, date: today() }))
  } finally {
    opening.value = false
  }
}
</script>

<template>
  <div class="samples">
    <button v-for="sample in samples" :key="sample.id" :disabled="opening" @click="open(sample.id)">
      <span class="size"
        ><b>{{ sample.stops }}</b> {{ sample.mode === 'streets' ? 'streets' : 'stops' }}</span
      >
      <span>
        <strong>{{ sample.title }}</strong>
        <span class="muted">{{ sample.description }}</span>
      </span>
      <ChevronRight class="muted" />
    </button>
  </div>
</template>

<style scoped>
.samples {
  display: grid;
  gap: 12px;
}
button {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 16px;
  padding: 16px;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface);
}
button:hover {
  border-color: var(--accent);
}
.size {
  display: grid;
  place-content: center;
  width: 60px;
  height: 60px;
  border-radius: var(--radius-large);
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 11px;
  line-height: 1.2;
  text-align: center;
}
b {
  font-size: 20px;
}
strong {
  display: block;
  font-size: 14px;
  font-weight: 600;
}
</style>
