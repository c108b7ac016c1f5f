<script setup lang="ts">
import { Crosshair, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import type { TableName } from '../../src-main/api/records.ts'
import { usePlan } from '../plan/plan-store.ts'
import { useSelection } from '../selection/selection-store.ts'
import { nameOf } from '../ui/format.ts'
import type { AnyRecord, Column } from './columns/column.ts'
import RecordCell from './RecordCell.vue'
import { isPlaced, useRecords } from './records-store.ts'

const { table, record } = defineProps<{
  table: TableName
  record: AnyRecord
  columns: readonly Column[]
  /** Only one row is in the tab order, so that Tab leaves the table rather than walking thousands of cells. */
  tabindex: number
}>()
defineEmits<{ step: [rows: number, column: number] }>()

const plans = usePlan()
const records = useRecords()
const selection = useSelection()

const visit = computed(() => (table === 'customers' ? plans.visits.get(record.id) : undefined))
const unserved = computed(() => (table === 'customers' ? plans.unserved.get(record.id) : undefined))
const isOnSelectedRoute = computed(() => {
  const { route } = selection
  if (table === 'customers')
    return (
      route !== undefined &&
      (visit.value?.route === route || route.stops.some(({ id, part }) => part && id === record.id))
    )
  if (table === 'vehicles') return record.id === route?.vehicle
  const isEnd = table === 'depots' && [route?.base?.id, route?.finish?.id].includes(record.id)
  return isEnd || (route?.stops.some((stop) => stop.table === table && stop.id === record.id) ?? false)
})

/** The next row slides under the pointer, so the second half of a double click must not delete it too. */
async function remove({ detail: clicks }: MouseEvent): Promise<void> {
  if (clicks < 2) await records.remove(table, record)
}
</script>

<template>
  <div
    role="row"
    class="row"
    :class="{ related: isOnSelectedRoute }"
    :aria-current="selection.idIn(table) === record.id"
    @focusin="selection.idIn(table) !== record.id && selection.select({ table, id: record.id })"
  >
    <div role="cell" class="lead">
      <span
        v-if="visit"
        class="route-badge"
        :style="{ '--route': visit.route.colour }"
        :title="`Stop ${visit.stop.number} of ${visit.route.label}${visit.stop.kind ? `, ${nameOf(visit.stop.place)}` : ''}`"
      >
        {{ visit.stop.number }}
      </span>
      <span v-else-if="unserved?.kind === 'optional'" class="route-badge skipped" :title="unserved.reason">–</span>
      <span v-else-if="unserved" class="route-badge unserved" :title="`Not served: ${unserved.reason}`">!</span>
    </div>
    <RecordCell
      v-for="(column, at) in columns"
      :key="column.key"
      :table
      :record
      :column
      :tabindex
      @step="(rows) => $emit('step', rows, at)"
    />
    <div role="cell" class="row-actions">
      <button
        v-if="'lat' in record"
        class="button small quiet icon"
        :class="{ unplaced: !isPlaced(record) }"
        :tabindex
        title="Place on the map"
        :aria-label="`Place ${nameOf(record)} on the map`"
        @click="records.placing = { table, id: record.id }"
      >
        <Crosshair />
      </button>
      <button
        class="button small quiet icon"
        :tabindex
        title="Delete"
        :aria-label="`Delete ${nameOf(record)}`"
        @click="remove"
      >
        <Trash2 />
      </button>
    </div>
  </div>
</template>
