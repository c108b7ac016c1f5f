// A model as plain data that can cross to another thread, and the engine's model made of it there.
import { findCapacityCuts } from '../../engine/cuts/capacity.ts'
import {
  type BranchingRule,
  type Constraint,
  type Expression,
  type Model,
  NO_SET,
  type Solution,
  sumOf,
  valueOf,
} from '../../engine/model/model.ts'
import type { CapacityCuts } from '../draft.ts'
import type { LegVariable } from './engine-graph.ts'

export interface Blueprint extends Omit<Model, 'separators' | 'touchSeparators' | 'check' | 'branchingRules'> {
  readonly branchings: readonly { readonly priority: number; readonly sums: readonly Expression[] }[]
  readonly legVariables: readonly LegVariable[]
  /** With the engine's numbers of sets. */
  readonly capacityCuts: readonly CapacityCuts[]
  readonly hasCuts: boolean
  readonly hasLazyConstraints: boolean
}

/** Asks the modeller's separators for the constraints that the values break: for a solution, the lazy ones alone. */
export type Separate = (occasion: 'relaxation' | 'solution', values: Float64Array) => Constraint[]

const CAPACITY_CUTS_PER_ROUND = 50

export function toEngineModel(blueprint: Blueprint, separate: Separate): Model {
  const { branchings, legVariables, capacityCuts, hasCuts, hasLazyConstraints, ...model } = blueprint
  const legs = (areAtSets: boolean): Expression[] =>
    legVariables.flatMap(({ variable, ends }) =>
      ends.some((set) => set !== NO_SET) === areAtSets ? sumOf([variable]) : [],
    )
  return {
    ...model,
    separators: [
      ...capacityCuts.map((cuts) => (values: Float64Array) => separateCapacity(cuts, legVariables, values)),
      ...(hasCuts || hasLazyConstraints ? [(values: Float64Array) => separate('relaxation', values)] : []),
    ],
    // An infinite cost marks the loose paths of a fractional solution, whose sums mean nothing.
    check: hasLazyConstraints
      ? (solution) => (solution.cost === Infinity ? [] : separate('solution', valuesIn(model, solution)))
      : undefined,
    branchingRules: [...branchings, { priority: 0, sums: legs(true) }, { priority: -1, sums: legs(false) }].map(toRule),
  }
}

export function valuesIn(
  { variableCount, graphs, masterVariables }: Pick<Model, 'variableCount' | 'graphs' | 'masterVariables'>,
  { paths, masterValues }: Omit<Solution, 'cost'>,
): Float64Array {
  const values = new Float64Array(variableCount)
  for (const { graph, arcs } of paths) {
    const { countVariable, mappingStarts, mappedVariables } = graphs[graph]
    values[countVariable]++
    for (const arc of arcs)
      for (const variable of mappedVariables.subarray(mappingStarts[arc], mappingStarts[arc + 1])) values[variable]++
  }
  masterVariables.forEach(({ variable }, index) => (values[variable] = masterValues[index]))
  return values
}

function toRule({ priority, sums }: Blueprint['branchings'][number], index: number): BranchingRule {
  return {
    name: `rule ${index}`,
    priority,
    candidates: (values) =>
      sums.flatMap((sum, place) => (Number.isInteger(valueOf(sum, values)) ? [] : { ...sum, name: String(place) })),
  }
}

function separateCapacity(
  { demands, capacity }: CapacityCuts,
  legVariables: readonly LegVariable[],
  values: Float64Array,
): Constraint[] {
  const size = demands.length
  const memberOf = new Map(demands.map(([set], member) => [set, member]))
  const inner = legVariables.flatMap(({ variable, ends }) => {
    const [from, to] = ends.map((set) => memberOf.get(set))
    return from === undefined || to === undefined ? [] : { variable, from, to }
  })
  const flows = new Float64Array(size * size)
  for (const { variable, from, to } of inner) flows[to * size + from] = flows[from * size + to] += values[variable]
  const instance = { demands: demands.map(([, demand]) => demand), capacity, flows }
  return findCapacityCuts(instance, CAPACITY_CUTS_PER_ROUND).map(({ members, limit }) => {
    const inside = new Set(members)
    const variables = inner.flatMap(({ variable, from, to }) => (inside.has(from) && inside.has(to) ? variable : []))
    return { ...sumOf(variables), lower: -Infinity, upper: limit }
  })
}
