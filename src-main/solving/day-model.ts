import { checkPlan } from '../../src-solver/problem/checker.ts'
import type { Problem, Travel } from '../../src-solver/problem/problem.ts'
import { validateProblem } from '../../src-solver/problem/validate.ts'
import { type Fault, InputError } from '../api/faults.ts'
import { withPairsCompleted } from '../api/modes.ts'
import type { TravelNote } from '../api/plan.ts'
import type { Vehicle } from '../api/records.ts'
import { findBlockers } from '../day/blockers.ts'
import type { DayInput } from '../day/day-input.ts'
import { brokenLock, lockedDraft } from '../day/locks.ts'
import { depotOf, finishOf } from '../day/places.ts'
import { MODES } from '../modes/all-modes.ts'
import type { Variant } from '../modes/mode.ts'
import { chooseTravel } from '../travel/choose-travel.ts'
import { brokenRulesOf } from './broken-rules.ts'
import { type DayPlan, readDraft } from './day-plan.ts'
import { chooseDayScales } from './day-scales.ts'
import { drivingSeconds, fleetTravel, toTravel, type TravelWatch } from './fleet-travel.ts'
import { layoutOf } from './layout.ts'
import { type OpenPart, openPartOf } from './open-part.ts'
import type { DayFacts } from './rules/rule.ts'
import { legsAlongStreets } from './rules/streets.ts'
import { wholeProblem } from './whole-problem.ts'

/** A day as a Problem, against which every plan is checked. */
export interface WholeDay extends DayFacts {
  readonly whole: Problem
}

/** With `problem`, the part that is left to the solver. It never changes, so it may be kept and reused. */
export interface DayModel extends WholeDay, OpenPart {
  readonly locked: DayPlan
  readonly travel: TravelNote
  /** On a day that has a mode. It judges the plans, and `whole` only holds the figures. */
  readonly variant?: Variant
}

export async function buildDayModel(input: DayInput, watch: TravelWatch = {}): Promise<DayModel> {
  refuse(findBlockers(input))
  const day = { ...input, customers: withPairsCompleted(input.customers) }
  const source = chooseTravel(day)
  const layout = layoutOf(day)
  const fleet = await fleetTravel(day, source, watch)

  const paces = fleet.paces.size > 0 ? [...new Set(fleet.paces.values())] : [{ legs: fleet.legs, speedFactor: 1 }]
  const legs = paces.map((pace) => ({ metres: pace.legs.metres, seconds: drivingSeconds(pace) }))
  const unscaled = { ...layout, day, fleetTravel: fleet }
  const facts = { ...unscaled, scales: chooseDayScales(day, layout, [...legs, legsAlongStreets(unscaled)]) }
  refuse(strandedVehicles(facts))
  const travels = legs.map(({ metres, seconds }) => toTravel(metres, seconds, facts.scales.time.factor))
  const ownTravels = new Map<Vehicle, Travel>()
  for (const [vehicle, pace] of fleet.paces)
    if (pace !== paces[0]) ownTravels.set(vehicle, travels[paces.indexOf(pace)])

  const wholeDay = { ...facts, whole: wholeProblem(facts, travels[0], ownTravels) }
  const locked = lockedPlan(wholeDay)
  if (layout.mode) {
    const variant = MODES[layout.mode].variantOf(wholeDay)
    const { problem, toWhole, fromWhole } = variant
    return { ...wholeDay, problem, toWhole, fromWhole, settledCost: 0, locked, travel: source.note, variant }
  }
  const open = openPartOf(wholeDay.whole, layout.groups, locked)
  validateProblem(open.problem)
  return { ...wholeDay, ...open, locked, travel: source.note }
}

function refuse(faults: readonly Fault[]): void {
  if (faults.length > 0) throw new InputError(faults)
}

function strandedVehicles({ day, depots, fleetTravel }: DayFacts): Fault[] {
  return [...fleetTravel.paces].flatMap(([vehicle, { legs }]) => {
    const bases = [depotOf(day, vehicle), finishOf(day, vehicle)]
    return depots
      .filter((depot, location) => bases.includes(depot) && legs.outOfReach?.includes(location))
      .map(({ id }) => ({
        table: 'vehicles' as const,
        id: vehicle.id,
        column: 'depot',
        problem: `No road that "${vehicle.id}" may use leads to and from the depot "${id}".`,
        remedy: "Check the depot's position, and the vehicle's weight_tonnes and height_metres.",
      }))
  })
}

function lockedPlan(wholeDay: WholeDay): DayPlan {
  const { day, whole, groups } = wholeDay
  const draft = lockedDraft(day)
  if (draft.routes.length === 0) return { routes: [], parcels: [] }
  const { plan, dropped } = readDraft(wholeDay, draft)
  if (dropped.length > 0) {
    const droppedFrom = (route: (typeof draft.routes)[number]): string[] =>
      readDraft(wholeDay, { routes: [route] }).dropped
    refuse(draft.routes.flatMap((route) => droppedFrom(route).map((why) => brokenLock(day, route, why))))
  }
  refuse(
    brokenRulesOf(wholeDay, plan, checkPlan(whole, plan).violations).map(({ route = 0, message }) => {
      const { vehicleType, number } = plan.routes[route]
      return brokenLock(day, { vehicle: groups[vehicleType].vehicle.id, number }, message)
    }),
  )
  return plan
}
