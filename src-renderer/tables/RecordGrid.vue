<script setup lang="ts">
import { computed, nextTick, onMounted, useTemplateRef, watch, watchPostEffect } from 'vue'
import type { TableName } from '../../src-main/api/records.ts'
import { useSelection } from '../selection/selection-store.ts'
import { useVirtualRows } from '../ui/virtual-rows.ts'
import type { AnyRecord, Column } from './columns/column.ts'
import RecordRow from './RecordRow.vue'
import { useRecords } from './records-store.ts'
import './table.css'

const { table, rows, columns } = defineProps<{
  table: TableName
  title: string
  rows: readonly AnyRecord[]
  columns: readonly Column[]
}>()

const records = useRecords()
const selection = useSelection()
const scroller = useTemplateRef<HTMLElement>('scroller')
const selectedAt = computed(() => rows.findIndex(({ id }) => id === selection.idIn(table)))
const tabStopAt = computed(() => Math.max(0, selectedAt.value))
const { shown, bodyStyle, reveal } = useVirtualRows({
  scroller,
  count: () => rows.length,
  rowHeight: 30,
  headerHeight: 28,
  keep: () => tabStopAt.value,
})

const widths = computed(() => ({
  '--columns': columns.map(({ width, stretches }) => `minmax(${width}px, ${stretches ? '1fr' : '0px'})`).join(' '),
  '--columns-width': `${columns.reduce((sum, { width }) => sum + width, 0)}px`,
}))

async function focusCell(rowAt: number, columnAt: number): Promise<void> {
  if (!rows[rowAt]) return
  selection.select({ table, id: rows[rowAt].id })
  await nextTick()
  const row = scroller.value?.querySelector(`[aria-rowindex="${rowAt + 2}"]`)
  const field = row?.querySelectorAll<HTMLElement>('input, select')[columnAt]
  field?.focus({ preventScroll: true })
  if (field instanceof HTMLInputElement) field.select()
}

function revealSelected(): void {
  if (selectedAt.value >= 0) reveal(selectedAt.value)
}

watchPostEffect(() => {
  if (!records.wantsFocus || selectedAt.value < 0) return
  records.wantsFocus = false
  void focusCell(
    selectedAt.value,
    columns.findIndex(({ key }) => key === 'name'),
  )
})
watch(selectedAt, revealSelected, { flush: 'post' })
onMounted(() => nextTick(revealSelected))
</script>

<template>
  <div ref="scroller" class="records">
    <div role="table" :aria-label="title" :aria-rowcount="rows.length + 1" :style="widths">
      <div role="row" class="row head" aria-rowindex="1">
        <div role="columnheader" class="lead"><span class="screen-reader-only">Stop number</span></div>
        <div
          v-for="{ key, title: heading, hint, isNumeric } in columns"
          :key="key"
          role="columnheader"
          class="cell clipped"
          :class="{ numeric: isNumeric }"
          :title="hint"
        >
          {{ heading }}
        </div>
        <div role="columnheader" class="row-actions"><span class="screen-reader-only">Actions</span></div>
      </div>
      <div role="rowgroup" :style="bodyStyle">
        <RecordRow
          v-for="{ index, style } in shown"
          :key="index"
          :table
          :columns
          :style
          :record="rows[index]"
          :aria-rowindex="index + 2"
          :tabindex="index === tabStopAt ? 0 : -1"
          @step="(by, column) => focusCell(index + by, column)"
        />
      </div>
    </div>
  </div>
</template>
