<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Customer, DaySettings } from '../../src-main/api/records.ts'
import FormField from '../ui/FormField.vue'

const USUAL_BALANCE_PERCENT = 5

const { customers } = defineProps<{ customers: readonly Customer[] }>()
const settings = defineModel<DaySettings>({ required: true })

const saved = { ...settings.value }
const hasBudgets = Object.keys(saved.zoneBudgets).length > 0
const uncertain = customers.filter(({ extraDemand }) => extraDemand > 0)
const zones = [...new Set([...uncertain.map(({ zone }) => zone), ...Object.keys(saved.zoneBudgets)])].filter(Boolean)
const allowsByZone = ref(hasBudgets)

const balances = computed({
  get: () => settings.value.balancePercent !== null,
  set: (isOn) => (settings.value.balancePercent = isOn ? USUAL_BALANCE_PERCENT : null),
})

/** The two kinds of allowance exclude each other. */
function changeAllowance(): void {
  settings.value.largeOrders = 0
  settings.value.zoneBudgets = {}
}

function budgetOf(zone: string): number | undefined {
  return Object.entries(settings.value.zoneBudgets).find(([other]) => other === zone)?.[1]
}

function setBudget(zone: string, { target }: Event): void {
  const budget = target instanceof HTMLInputElement ? target.valueAsNumber : NaN
  const others = Object.entries(settings.value.zoneBudgets).filter(([other]) => other !== zone)
  settings.value.zoneBudgets = Object.fromEntries(Number.isNaN(budget) ? others : [...others, [zone, budget]])
  settings.value.largeOrders = 0
}
</script>

<template>
  <FormField label="Within a time window, service must" hint="Applies to every customer of the day.">
    <select v-model="settings.windowBounds" class="input">
      <option value="start">start</option>
      <option value="end">start and end</option>
    </select>
  </FormField>
  <FormField label="Balance working times" hint="Narrows the gap between the longest and the shortest route.">
    <input v-model="balances" type="checkbox" />
  </FormField>
  <FormField v-if="balances" label="Most extra cost, %" hint="What balancing may add to the cheapest plan.">
    <input v-model="settings.balancePercent" class="input" type="number" min="0" max="100" step="any" required />
  </FormField>
  <FormField label="Split any order" hint="Several vehicles may share an order, so it may be larger than any.">
    <input v-model="settings.splitOrders" type="checkbox" />
  </FormField>
  <FormField v-if="saved.keepCoordinates" label="The coordinates are right" hint="Plans even if some look swapped.">
    <input v-model="settings.keepCoordinates" type="checkbox" />
  </FormField>
  <template v-if="uncertain.length > 0 || saved.largeOrders > 0 || hasBudgets">
    <FormField v-if="zones.length > 0" label="Room for extra demand">
      <select v-model="allowsByZone" class="input" @change="changeAllowance">
        <option :value="false">by orders</option>
        <option :value="true">by zone</option>
      </select>
    </FormField>
    <FormField v-if="!allowsByZone" label="Large orders" hint="Each trip still fits if any so many come in large.">
      <input v-model="settings.largeOrders" class="input" type="number" min="0" required />
    </FormField>
    <template v-else>
      <FormField v-for="zone in zones" :key="zone" :label="`Budget of ${zone}`" hint="The most extra demand on a trip.">
        <input
          class="input"
          type="number"
          min="0"
          step="any"
          placeholder="All of it"
          :value="budgetOf(zone)"
          @change="setBudget(zone, $event)"
        />
      </FormField>
    </template>
  </template>
</template>
