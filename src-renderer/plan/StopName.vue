<script setup lang="ts">
import { ArrowDownToLine, Fuel, Package, Pin, TriangleAlert, Warehouse } from '@lucide/vue'
import type { Component } from 'vue'
import { useEditing } from '../editing/editing-store.ts'
import type { StopView } from './route-views.ts'
import { stopTitle } from './stop-words.ts'

const ICONS: Partial<Record<StopView['purpose'], Component>> = {
  locker: Package,
  reload: Warehouse,
  hub: Warehouse,
  refuel: Fuel,
  unload: ArrowDownToLine,
}

defineProps<{ stop: StopView }>()

const editing = useEditing()
</script>

<template>
  <span class="route-badge">{{ stop.number }}</span>
  <span class="marked-name">
    <component :is="ICONS[stop.purpose]" v-if="stop.kind" />
    <span class="clipped">{{ stopTitle(stop) }}</span>
    <span v-if="stop.purpose === 'pickup'" class="tag">Pickup</span>
    <span v-if="stop.part" class="tag">{{ stop.part.number }} of {{ stop.part.of }}</span>
    <Pin v-if="!stop.kind && editing.isPinned(stop.id)" role="img" aria-label="Pinned" />
    <TriangleAlert v-if="stop.brokenRules.length > 0" class="broken" role="img" aria-label="Breaks a rule" />
  </span>
</template>
