<script setup lang="ts">
import { ref } from 'vue'
import FormDialog from '../ui/FormDialog.vue'
import FormField from '../ui/FormField.vue'
import { RULES, type RuleName } from './columns/rules.ts'
import { useRecords } from './records-store.ts'

const { used } = defineProps<{ rules: readonly RuleName[]; used: ReadonlySet<RuleName> }>()

const records = useRecords()
const chosen = ref(new Set([...records.openRules, ...used]))

async function show(): Promise<void> {
  // A pair's rows need their order types.
  if (chosen.value.has('pairs')) chosen.value.add('pickups')
  records.openRules = chosen.value
}
</script>

<template>
  <FormDialog title="Columns for more rules" submit-label="Show" :submit="show" :width="500">
    <p class="muted">A rule applies once its cells are filled in. Until they are emptied, its columns stay.</p>
    <FormField v-for="rule in rules" :key="rule" :label="RULES[rule].title" :hint="RULES[rule].hint">
      <input v-model="chosen" type="checkbox" :value="rule" :disabled="used.has(rule)" />
    </FormField>
  </FormDialog>
</template>
