// What the trucks to a set of hubs cannot bring must reach the customers on vans from elsewhere (Marques, Sadykov,
// Deschamps and Dupas 2020, 3.3.3 and 4). An order that is left out counts as one such van.
import { type Constraint, type Expression, sumOf, valueOf } from '../../../engine/model/model.ts'
import { combine } from '../../../models/variables.ts'
import type { Load } from '../../../problem/units.ts'
import { usefulCapacity } from '../needs.ts'
import { NO_HUB } from '../problem.ts'
import type { Echelons } from './echelons.ts'
import { type HubSet, UNUSED, usedHubSets } from './hub-sets.ts'

interface Found {
  readonly violation: number
  readonly build: () => Constraint
}

/** vans + slope × trucks ≥ height */
export interface Piece {
  readonly slope: number
  readonly height: number
}

const LEAST_VIOLATION = 0.02
const VISIT_CUTS_PER_ROUND = 30
const SUPPLY_CUTS_PER_ROUND = 15

function mostViolated(found: Found[], count: number): Constraint[] {
  const violated = found.filter(({ violation }) => violation > LEAST_VIOLATION)
  return violated
    .sort((first, second) => second.violation - first.violation)
    .slice(0, count)
    .map(({ build }) => build())
}

/** An order comes from a set of hubs only if a truck calls there. With one hub, this is the visited-satellite cut. */
export function visitCuts(echelons: Echelons, values: Float64Array): Constraint[] {
  const { problem, fleet } = echelons
  const { sets } = usedHubSets(echelons, values)
  const typesOf = problem.hubs.map((_, hub) => echelons.typesAt([hub]))
  const found = problem.customers.flatMap(({ demand }, customer): Found[] => {
    if (demand === 0 || sets.length === 0) return []
    const shares = typesOf.map((types) => valueOf(fleet.variables.visits(customer, types), values))
    const violationOf = ({ hubs, trucks }: HubSet): number => hubs.reduce((sum, hub) => sum + shares[hub], -trucks)
    const worst = sets.reduce((most, set) => (violationOf(set) > violationOf(most) + UNUSED ? set : most))
    const build = (): Constraint => {
      const visits = fleet.variables.visits(customer, echelons.typesAt(worst.hubs))
      return { ...combine([echelons.trucksTo(worst.hubs), 1], [visits, -1]), lower: 0, upper: Infinity }
    }
    return [{ violation: violationOf(worst), build }]
  })
  return mostViolated(found, VISIT_CUTS_PER_ROUND)
}

/** At `trucks`, the piece of the lower convex hull of the vans needed beside each whole number of trucks. */
export function supplyPiece(demand: Load, truckLoad: Load, vanLoad: Load, trucks: number): Piece {
  const last = Math.ceil(demand / truckLoad)
  const vansAt = (count: number): number => Math.max(0, Math.ceil((demand - count * truckLoad) / vanLoad))
  for (let from = 0; from < last;) {
    const fall = (to: number): number => (vansAt(from) - vansAt(to)) / (to - from)
    let to = from + 1
    for (let further = to + 1; further <= last; further++) if (fall(further) >= fall(to)) to = further
    if (trucks < to) return { slope: fall(to), height: vansAt(from) + fall(to) * from }
    from = to
  }
  return { slope: 0, height: 0 }
}

export function supplyCuts(echelons: Echelons, values: Float64Array): Constraint[] {
  const { sets, unused } = usedHubSets(echelons, values)
  const isOutdone = ({ hubs, trucks }: HubSet): boolean =>
    sets.some(
      (other) =>
        other.hubs.length > hubs.length &&
        other.trucks < trucks + UNUSED &&
        hubs.every((hub) => other.hubs.includes(hub)),
    )
  const found = sets
    .filter((set) => !isOutdone(set))
    .flatMap(({ hubs, trucks }) => growCustomers(echelons, values, { hubs: [...hubs, ...unused], trucks }))
  return mostViolated(found, SUPPLY_CUTS_PER_ROUND)
}

/** Adds, one by one, the customer with most demand for the further vans from elsewhere that it brings into the set. */
function growCustomers(echelons: Echelons, values: Float64Array, { hubs, trucks }: HubSet): Found[] {
  const { problem, fleet, largestTruck } = echelons
  const others = [NO_HUB, ...problem.hubs.keys()].filter((hub) => !hubs.includes(hub) && echelons.hubOf.includes(hub))
  const types = echelons.typesAt(others)
  const capacities = problem.vehicleTypes.map(({ capacity }) => capacity)
  const vanLoad = usefulCapacity(problem, types.length > 0 ? types.map((type) => capacities[type]) : capacities)
  const demands = problem.customers.map(({ demand }) => Math.min(demand, vanLoad))
  const entries = demands.map(
    (_, customer) =>
      valueOf(fleet.variables.visits(customer, types), values) + values[fleet.variables.unserved(customer)],
  )
  const merit = (customer: number): number => (demands[customer] + 1) / Math.max(entries[customer], UNUSED)

  const outside = new Set(demands.keys())
  const members: number[] = []
  let best = { violation: 0, size: 0, piece: { slope: 0, height: 0 } }
  for (let [demand, vans] = [0, 0]; outside.size > 0;) {
    let next = -1
    for (const customer of outside) if (next < 0 || merit(customer) > merit(next)) next = customer
    outside.delete(next)
    members.push(next)
    demand += demands[next]
    vans += entries[next]
    for (const customer of outside)
      for (const hub of others) entries[customer] -= values[echelons.leg(hub, next, customer)]
    const piece = supplyPiece(demand, largestTruck, vanLoad, trucks)
    const violation = piece.height - piece.slope * trucks - vans
    if (violation > best.violation + UNUSED) best = { violation, size: members.length, piece }
  }
  const build = (): Constraint => ({
    ...combine(
      [vansInto(echelons, others, members.slice(0, best.size)), 1],
      [echelons.trucksTo(hubs), best.piece.slope],
    ),
    lower: best.piece.height,
    upper: Infinity,
  })
  return [{ violation: best.violation, build }]
}

/** How often vans of these hubs enter the set, plus its orders left out. Of two equal sums it takes the shorter. */
function vansInto(echelons: Echelons, hubs: readonly number[], members: readonly number[]): Expression {
  const { variables } = echelons.fleet
  const rest = [...Array(echelons.depot + 1).keys()].filter((place) => !members.includes(place))
  const legs = (from: number, places: readonly number[]): number[] =>
    hubs.flatMap((hub) => places.map((to) => echelons.leg(hub, from, to)))
  const leftOut = sumOf(members.map((member) => variables.unserved(member)))
  if (2 * rest.length < members.length)
    return combine([leftOut, 1], [sumOf(members.flatMap((member) => legs(member, rest))), 0.5])
  const types = echelons.typesAt(hubs)
  return combine(
    [leftOut, 1],
    [sumOf(members.flatMap((member, rank) => legs(member, members.slice(0, rank)))), -1],
    ...members.map((member) => [variables.visits(member, types), 1] as const),
  )
}
