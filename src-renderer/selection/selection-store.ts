import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { TableName } from '../../src-main/api/records.ts'
import { useDays } from '../days/days-store.ts'
import { usePlan } from '../plan/plan-store.ts'
import { partsOf, type RouteView, type StopView, type Visit } from '../plan/route-views.ts'

export interface RecordKey {
  readonly table: TableName
  readonly id: string
}

/** The one selection that the map, the route list, the tables and the schedule share. */
export const useSelection = defineStore('selection', () => {
  const days = useDays()
  const plans = usePlan()
  const record = shallowRef<RecordKey | null>(null)
  /** A route, or one of its reloads or refuellings, which an id does not tell apart. Beside a `record`, which part of that order. */
  const onRoute = shallowRef<{ readonly label: string; readonly stopNumber?: number } | null>(null)

  const customerId = computed(() => idIn('customers'))
  /** A selected stop brings its route along, also when a better plan moves it to another. */
  const visit = computed((): Visit | undefined => {
    if (customerId.value !== null) {
      const part = partsOf(plans.routes, customerId.value).find(({ route }) => route.label === onRoute.value?.label)
      return part ?? plans.visits.get(customerId.value)
    }
    const lockerId = idIn('lockers')
    const isSelected = ({ route, stop }: Visit): boolean =>
      stop.kind === 'locker'
        ? stop.id === lockerId
        : route.label === onRoute.value?.label && stop.number === onRoute.value.stopNumber
    return plans.routes
      .flatMap((route) => route.stops.flatMap((stop) => (stop.kind ? { route, stop } : [])))
      .find(isSelected)
  })
  const route = computed(() => visit.value?.route ?? plans.routes.find(({ label }) => label === onRoute.value?.label))

  function idIn(table: TableName): string | null {
    return record.value?.table === table ? record.value.id : null
  }

  function select(key: RecordKey | null): void {
    record.value = key
    onRoute.value = null
  }

  function toggleRoute(label: string): void {
    const wasSelected = route.value?.label === label
    select(null)
    if (!wasSelected) onRoute.value = { label }
  }

  function selectStop({ label }: RouteView, { table, id, number, part }: StopView): void {
    const isRecord = table === 'customers' || table === 'lockers'
    select(isRecord ? { table, id } : null)
    if (part || !isRecord) onRoute.value = { label, stopNumber: number }
  }

  const selectCustomer = (id: string): void => select({ table: 'customers', id })

  watch(
    () => days.day?.id,
    () => select(null),
  )
  // A new run starts unfaded.
  watch(
    () => plans.running,
    (running) => running && select(null),
  )
  return { record, customerId, visit, route, idIn, select, selectCustomer, selectStop, toggleRoute }
})
