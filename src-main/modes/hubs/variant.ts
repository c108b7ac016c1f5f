import type { Violation } from '../../../src-solver/problem/checker.ts'
import { checkHubPlan, type HubViolation } from '../../../src-solver/variants/hubs/checker.ts'
import { earliestStocked, hubObstacleFor } from '../../../src-solver/variants/hubs/obstacles.ts'
import type { HubPlan, HubProblem } from '../../../src-solver/variants/hubs/problem.ts'
import { countOf } from '../../api/numbers.ts'
import type { BrokenRule } from '../../api/plan.ts'
import type { WholeDay } from '../../solving/day-model.ts'
import type { DayPlan } from '../../solving/day-plan.ts'
import { describeObstacle } from '../../solving/impossible.ts'
import { largestOf } from '../../solving/scale.ts'
import { wordsFor } from '../../solving/words.ts'
import { leanProblem, type ModeCheck, type Variant } from '../mode.ts'
import { Echelons } from './echelons.ts'
import { withHubsSupplied } from './supply.ts'

type OwnViolation = Exclude<HubViolation, Violation>

const OWN_KINDS = ['malformed-van', 'malformed-truck', 'repeated-hub', 'unbalanced-hub', 'full-hub', 'too-many-vans']
const isOwn = (violation: HubViolation): violation is OwnViolation => OWN_KINDS.includes(violation.kind)

const MOST_HUBS_NAMED = 3

export function hubsVariant(model: WholeDay): Variant {
  const echelons = new Echelons(model)
  const full = echelons.problem()
  return {
    problem: echelons.problem(leanProblem),
    fromWhole: ({ routes }) => echelons.toHubPlan(routes),
    toWhole: (solved) => ({ routes: echelons.toDayRoutes(solved as HubPlan), parcels: [] }),
    check: (plan) => checkInDayOrder(model, echelons, full, plan),
    impossibility(customer) {
      const obstacle = hubObstacleFor(full, customer)
      if (!obstacle) return undefined
      if (obstacle.kind === 'hub-not-stocked') return whyNotStocked(model, echelons, full)
      const inDay =
        'vehicleType' in obstacle ? { ...obstacle, vehicleType: echelons.vans[obstacle.vehicleType] } : obstacle
      return describeObstacle(model, customer, inDay)
    },
    roomFor: (_, rooms) => largestOf(rooms),
    settled: (plan) => withHubsSupplied(model, echelons, plan),
  }
}

/** The variant's checker has the vans before the trucks, and a stop for each drop. */
function checkInDayOrder(model: WholeDay, echelons: Echelons, problem: HubProblem, plan: DayPlan): ModeCheck {
  const { violations, unfolded, ...check } = checkHubPlan(problem, echelons.toHubPlan(plan.routes))
  const isTruck = (route: number): number => Number(echelons.isTruck(plan.routes[route]))
  const order = [...plan.routes.keys()].sort((first, second) => isTruck(first) - isTruck(second))
  const groups = [...echelons.vans, ...echelons.trucks]
  const { firstHub } = echelons
  const inDay = <Item extends object>(item: Item): Item => {
    const { route, stop, vehicleType } = item as Partial<Record<'route' | 'stop' | 'vehicleType', number>>
    return {
      ...item,
      ...(route !== undefined && { route: order[route] }),
      ...(stop !== undefined && stop >= firstHub && { stop: firstHub + unfolded.drops[stop - firstHub].hub }),
      ...(vehicleType !== undefined && { vehicleType: groups[vehicleType] }),
    }
  }
  const schedules = new Map(
    check.routes.map((route, index) => [order[index], { ...inDay(route), stops: route.stops.map(inDay) }]),
  )
  return {
    ...check,
    routes: plan.routes.flatMap((_, route) => schedules.get(route) ?? []),
    violations: violations.filter((other) => !isOwn(other)).map(inDay),
    broken: violations.filter(isOwn).map((violation) => describe(model, firstHub, violation)),
  }
}

function describe(model: WholeDay, firstHub: number, violation: OwnViolation): BrokenRule {
  const { name, load } = wordsFor(model)
  const hub = 'hub' in violation && violation.hub !== undefined ? name(firstHub + violation.hub) : 'The hubs'
  switch (violation.kind) {
    case 'malformed-van':
    case 'malformed-truck':
      return { message: 'A route refers to something that the day does not have.' }
    case 'repeated-hub':
      return { message: `A truck calls at ${hub} twice.` }
    case 'unbalanced-hub':
      return { message: `${hub} sends out ${load(violation.sent)}, and trucks bring ${load(violation.received)}.` }
    case 'full-hub':
      return { message: `${hub} handles ${load(violation.sent)}; its capacity is ${load(violation.capacity)}.` }
    case 'too-many-vans':
      return { message: `${hub} sends out ${countOf(violation.vans, 'van')}; the limit is ${violation.most}.` }
  }
}

function whyNotStocked(model: WholeDay, { firstHub }: Echelons, problem: HubProblem): string {
  const { name, clock, lateClock } = wordsFor(model)
  const late = problem.hubs.flatMap(({ depot }, hub) => {
    const [stocked, { open }] = [earliestStocked(problem, hub), problem.depots[depot]]
    if (stocked <= open) return []
    const earliest =
      stocked < Infinity ? `no truck has unloaded before ${lateClock(stocked)}` : 'no truck can have unloaded by then'
    return `${name(firstHub + hub)} opens at ${clock(open)}, and ${earliest}.`
  })
  return ['Its vans start from hubs that no truck can supply.', ...late.slice(0, MOST_HUBS_NAMED)].join(' ')
}
