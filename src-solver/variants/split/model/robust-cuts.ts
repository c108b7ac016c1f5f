// The cuts that pricing does not notice. They hold for a best plan with fewest visits.
import { findCapacityCuts } from '../../../engine/cuts/capacity.ts'
import { type Constraint, type Expression, type Separator, sumOf, valueOf } from '../../../engine/model/model.ts'
import { combine } from '../../../models/variables.ts'
import { omissions, type SplitFleet, visitsIn } from './fleet.ts'
import { demandOf } from './path-cuts.ts'

const CAPACITY_CUTS_PER_ROUND = 40
const LEAST_VIOLATION = 0.02

export function robustSeparators(fleet: SplitFleet): Separator[] {
  const singles = [...fleet.split.customers.keys()].flatMap((customer) => customerCuts(fleet, customer))
  return [
    (values) => capacityCuts(fleet, values),
    (values) => [...singles, ...repeatedEdges(fleet, values)].filter((cut) => isViolated(cut, values)),
  ]
}

function isViolated(cut: Constraint, values: Float64Array): boolean {
  const value = valueOf(cut, values)
  return value < cut.lower - LEAST_VIOLATION || value > cut.upper + LEAST_VIOLATION
}

function vehiclesFor(fleet: SplitFleet, group: readonly number[]): number {
  return Math.max(1, Math.ceil(demandOf(fleet, group) / Math.max(1, ...fleet.capacities)))
}

/** Enough visits leave something, and at most one leaves more than half. */
function customerCuts(fleet: SplitFleet, customer: number): Constraint[] {
  const classes = fleet.classes[customer]
  if (classes.length < 2) return []
  const needed = vehiclesFor(fleet, [customer])
  const real = visitsIn(classes.filter(({ least }) => least > 0))
  const large = visitsIn(classes.filter(({ least }) => 2 * least > fleet.split.customers[customer].demand))
  const left = omissions(fleet, [customer], () => 1)
  return [
    { ...combine([real, 1], [left, needed]), lower: needed, upper: Infinity },
    { ...combine([large, 1], [left, 1]), lower: -Infinity, upper: 1 },
  ]
}

/** Two routes that share two customers could trade loads until one visit leaves nothing (Dror and Trudeau 1990). */
function repeatedEdges({ split, variables, hasShortcuts }: SplitFleet, values: Float64Array): Constraint[] {
  const cuts: Constraint[] = []
  for (let first = 0; first < split.customers.length && !hasShortcuts; first++) {
    for (let second = 0; second < first; second++) {
      if (values[variables.link(first, second)] + values[variables.link(second, first)] > 1)
        cuts.push({ ...sumOf(variables.between(first, second)), lower: -Infinity, upper: 1 })
    }
  }
  return cuts
}

/** A group is entered as often as it is visited, less the legs inside it. */
function capacityCuts(fleet: SplitFleet, values: Float64Array): Constraint[] {
  const { split, variables, capacities } = fleet
  const customers = [...split.customers.keys()]
  const calls = (group: readonly number[]): Expression =>
    combine(
      [visitsIn(group.flatMap((customer) => fleet.classes[customer])), 1],
      [omissions(fleet, group, (customer) => vehiclesFor(fleet, [customer])), 1],
    )
  const instance = {
    demands: split.customers.map(({ demand }) => demand),
    capacity: Math.max(1, ...capacities),
    flows: variables.flows(values, customers),
    visits: Float64Array.from(customers, (customer) => valueOf(calls([customer]), values)),
  }
  return findCapacityCuts(instance, CAPACITY_CUTS_PER_ROUND).map(({ members }) => ({
    ...combine([calls(members), 1], [sumOf(variables.inside(members)), -1]),
    lower: vehiclesFor(fleet, members),
    upper: Infinity,
  }))
}
