import type { Day } from '../api/day.ts'
import { InputError } from '../api/faults.ts'
import type { VehicleKey } from '../api/methods/plans.ts'
import { isSameVehicle } from '../api/plan-summary.ts'
import { lockOf, type PlannedRoute, type PlanProgress } from '../api/plan.ts'
import type { RecordOf, TableName } from '../api/records.ts'
import { changePlan, requireEnded } from '../editing/change-plan.ts'
import { planHasChanged } from '../editing/move-stop.ts'
import { withoutPins } from '../editing/pins.ts'
import { cannotBePlanned } from '../modes/faults.ts'
import type { Workspace } from '../store/workspace.ts'
import type { Handlers } from './context.ts'
import { editDay } from './day-handlers.ts'

function endedPlan({ plans }: Workspace, planId: number): PlanProgress {
  return requireEnded(plans.progress(planId))
}

function routeOf({ result }: PlanProgress, key: VehicleKey): PlannedRoute {
  const route = result.routes.find((other) => isSameVehicle(other, key))
  if (!route) throw planHasChanged()
  return route
}

function rowOf<Table extends TableName>({ days }: Workspace, dayId: number, table: Table, id: string): RecordOf<Table> {
  const row = days.records(dayId, table).find((other) => other.id === id)
  if (!row) throw planHasChanged()
  return row
}

function saveRow(workspace: Workspace, dayId: number, table: TableName, row: RecordOf<TableName>, step: string): Day {
  return editDay(workspace, dayId, step, () => workspace.days.saveRecord(dayId, table, row, row.id))
}

export const planChangeHandlers = {
  async changePlan({ planId, change }, { workspace, planner }) {
    const now = await planner.models.current(endedPlan(workspace, planId).dayId)
    // Read again, as it may have changed during the wait.
    return workspace.plans.get(changePlan(workspace, now, workspace.plans.get(planId), change))
  },

  nameDriver({ planId, route: key, driver }, { workspace }) {
    const plan = endedPlan(workspace, planId)
    const named = routeOf(plan, key)
    const routes = plan.result.routes.map((route) =>
      route === named ? { ...route, driver: driver || undefined } : route,
    )
    const save = (): void => workspace.plans.save({ ...plan, result: { ...plan.result, routes } })
    workspace.transaction(save, `Name the driver of ${named.label}`)
    return workspace.plans.get(planId)
  },

  pinStop({ planId, customerId, pinned }, { workspace }) {
    const { dayId, result } = endedPlan(workspace, planId)
    const customer = rowOf(workspace, dayId, 'customers', customerId)
    const name = customer.name || customer.id
    const route = result.routes.find(({ stops }) => stops.some(({ id, kind }) => !kind && id === customerId))
    if (pinned && !route) {
      throw new InputError({ problem: `No vehicle calls at ${name}.`, remedy: 'Move it onto a route, then pin it.' })
    }
    if (pinned && route?.stops.some(({ id, part }) => part && id === customerId)) {
      const problem = `${name} is delivered in parts, and a pin holds a whole order to one vehicle.`
      throw new InputError({ problem, remedy: 'Move the parts onto one route first, or name its allowed vehicles.' })
    }
    const to = pinned ? route : undefined
    const row = { ...customer, pinnedVehicle: to?.vehicle ?? '', pinnedNumber: to?.number ?? null }
    return saveRow(workspace, dayId, 'customers', row, to ? `Pin ${name} to ${to.label}` : `Unpin ${name}`)
  },

  lockRoute({ planId, route: key, locked }, { workspace }) {
    const plan = endedPlan(workspace, planId)
    const route = routeOf(plan, key)
    if (locked && plan.result.mode) throw new InputError(cannotBePlanned('locks', plan.result.mode))
    if (locked && plan.result.brokenRules?.some((rule) => rule.route === plan.result.routes.indexOf(route))) {
      throw new InputError({ problem: `${route.label} breaks a rule.`, remedy: 'Mend that before you lock it.' })
    }
    const vehicle = rowOf(workspace, plan.dayId, 'vehicles', route.vehicle)
    const others = vehicle.lockedRoutes.filter(({ number }) => number !== route.number)
    const row = { ...vehicle, lockedRoutes: locked ? [...others, lockOf(route)] : others }
    return saveRow(workspace, plan.dayId, 'vehicles', row, `${locked ? 'Lock' : 'Unlock'} ${route.label}`)
  },

  liftPins: ({ dayId }, { workspace }) =>
    editDay(workspace, dayId, 'Lift all pins and locks', () => {
      const lifted = withoutPins(workspace.days.snapshot(dayId).input)
      for (const table of ['customers', 'vehicles'] as const) workspace.days.replaceTable(dayId, table, lifted[table])
    }),
} satisfies Partial<Handlers>
