import { isDeepStrictEqual } from 'node:util'
import { type Customer, type DayTables, type TableName, TABLES } from '../api/records.ts'
import type { DayInput } from '../day/day-input.ts'
import type { DayStore } from '../store/day-store.ts'
import type { PlanStore } from '../store/plan-store.ts'
import type { Workspace } from '../store/workspace.ts'
import { type NewId, renamedResult, withReferencesRenamed } from './renaming.ts'

export interface Rename {
  readonly table: TableName
  readonly from: string
  readonly to: string
}

/** Makes all that refers to a row by its id follow a change of that id. `before` is the day before the change. */
export function followRename({ days, plans }: Workspace, dayId: number, before: DayInput, rename: Rename): void {
  followInRows(days, dayId, before, rename)
  followInMatrix(days, dayId, before, rename)
  for (const planId of plans.ids(dayId)) followInPlan(plans, planId, rename)
}

function followInRows(days: DayStore, dayId: number, before: DayInput, { table, from, to }: Rename): void {
  const { input } = days.snapshot(dayId)
  const followed = withReferencesRenamed(input, before, (of, id) => (of === table && id === from ? to : id))
  for (const referring of ['customers', 'depots', 'vehicles'] as const) {
    for (const [index, row] of followed[referring].entries()) {
      if (!isDeepStrictEqual(row, input[referring][index])) days.saveRecord(dayId, referring, row, row.id)
    }
  }
}

/** A matrix knows a street by the names of its ends, which may also be another row's id. */
function namesAPlace({ customers }: DayTables, { table, from }: Rename): boolean {
  const isOfStreet = ({ id, street }: Customer): boolean =>
    street !== null && ((table === 'customers' && id === from) || street.from === from || street.to === from)
  return table !== 'vehicles' && !customers.some(isOfStreet)
}

/** Not when the new id was typed to match the matrix, or the old one also stands for another place. */
function followInMatrix(days: DayStore, dayId: number, before: DayInput, rename: Rename): void {
  const { table, from, to } = rename
  const { matrix } = before
  if (!namesAPlace(before, rename) || !matrix?.ids.includes(from) || matrix.ids.includes(to)) return
  const others = TABLES.filter((other) => other !== table && namesAPlace(before, { ...rename, table: other }))
  if (others.some((other) => before[other].some(({ id }) => id === from))) return
  days.setMatrix(dayId, { ...matrix, ids: matrix.ids.map((id) => (id === from ? to : id)) })
}

/** The ids are exchanged, since the plan may still have a deleted row under the new one. */
function followInPlan(plans: PlanStore, planId: number, { table, from, to }: Rename): void {
  const { input: before, ...plan } = plans.get(planId)
  if (!before[table].some(({ id }) => id === from)) return
  const exchanged = (id: string): string => (id === from ? to : id === to ? from : id)
  const newId: NewId = (of, id) => (of === table ? exchanged(id) : id)
  const followed = withReferencesRenamed(before, before, newId)
  const after = { ...followed, [table]: followed[table].map((row) => ({ ...row, id: exchanged(row.id) })) }
  plans.save({ ...plan, result: renamedResult(plan.result, before, after, newId) })
  plans.inputs.rewrite(planId, after, namesAPlace(before, { table, from, to }) ? exchanged : undefined)
}
