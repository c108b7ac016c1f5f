import { type Constraint, type MasterVariable, sumOf } from '../../engine/model/model.ts'
import type { Draft } from '../draft.ts'
import { ModelError } from '../faults.ts'
import type { VisitSet } from '../types.ts'
import type { Blueprint } from './blueprint.ts'
import { costCeiling, costStep, isEnumerable, mostPathsOf, nearestSets } from './deductions.ts'
import { type LegVariable, toEngineGraph } from './engine-graph.ts'
import { type Network, networkOf } from './network.ts'

export interface Compiled {
  readonly draft: Draft
  readonly blueprint: Blueprint
  readonly networks: readonly Network[]
  /** The variables that the modeller has made so far keep their numbers. The engine's own follow. */
  readonly publicVariableCount: number
  /** The sets whose skipping the last of the master's variables stand for. */
  readonly skippable: readonly VisitSet[]
}

export function compile(draft: Draft): Compiled {
  if (draft.graphs.length === 0) throw new ModelError('The model has no graph. Add one with addGraph.')
  const { sets, skipCosts, variables } = draft
  const setNumbers: number[] = []
  const packingFirst = [...skipCosts.keys(), ...sets.filter((set) => !skipCosts.has(set))]
  packingFirst.forEach(({ index }, number) => (setNumbers[index] = number))
  const { packingRows, skipVariables, skippable } = packingOf(draft)

  let variableCount = variables.length + skipVariables.length
  const legVariables: LegVariable[][] = []
  const networks = draft.graphs.map(networkOf)
  const graphs = draft.graphs.map((graph, index) => {
    const made = toEngineGraph(graph, networks[index], setNumbers, variableCount)
    legVariables.push(made.legVariables)
    variableCount += made.legVariables.length
    return { ...made.graph, mostPaths: mostPathsOf(draft, graph, networks[index]) }
  })
  const masterVariables = [...draft.freeVariables, ...skipVariables]
  const blueprint: Blueprint = {
    variableCount,
    graphs,
    masterVariables,
    constraints: [...draft.rows, ...packingRows],
    nearestSets: nearestSets(graphs, sets.length),
    packingSetCount: skipCosts.size,
    enforcesSets: true,
    distrustsRounding: true,
    safeBounds: draft.safeBounds,
    enumerable: isEnumerable(draft, networks),
    costStep: costStep(graphs, masterVariables),
    costCeiling: costCeiling(graphs, networks, masterVariables),
    branchings: [...draft.branchings, ...ownBranchings(draft)],
    legVariables: legVariables.flat(),
    capacityCuts: draft.capacityCuts.map(({ demands, capacity }) => ({
      demands: demands.map(([set, demand]) => [setNumbers[set], demand]),
      capacity,
    })),
    hasCuts: draft.separators.cuts.length > 0,
    hasLazyConstraints: draft.separators.lazy.length > 0,
  }
  return { draft, blueprint, networks, publicVariableCount: variables.length, skippable }
}

function packingOf(draft: Draft): {
  packingRows: Constraint[]
  skipVariables: MasterVariable[]
  skippable: VisitSet[]
} {
  const skipVariables: MasterVariable[] = []
  const skippable: VisitSet[] = []
  const packingRows = [...draft.skipCosts].map(([set, cost]): Constraint => {
    const { variables, coefficients } = draft.toExpression(set.name, set.visits)
    if (cost === Infinity || cost === 0) return { variables, coefficients, lower: cost ? 1 : -Infinity, upper: 1 }
    const variable = draft.variables.length + skipVariables.length
    skipVariables.push({ variable, cost, lower: 0, upper: 1, integer: true })
    skippable.push(set)
    return { variables: [...variables, variable], coefficients: [...coefficients, 1], lower: 1, upper: 1 }
  })
  return { packingRows, skipVariables, skippable }
}

/** A rule each for the numbers of paths, the visits, the counters and the integer variables. */
function ownBranchings(draft: Draft): Blueprint['branchings'] {
  const integers = new Set(draft.freeVariables.flatMap(({ variable, integer }) => (integer ? variable : [])))
  const allPaths = draft.graphs.length > 1 ? [sumOf(draft.graphs.map(({ paths }) => paths.index))] : []
  return (['paths', 'visits', 'arcs', 'free'] as const).map((role) => {
    const own = draft.variables.filter(
      ({ index }) => draft.roles[index] === role && (role !== 'free' || integers.has(index)),
    )
    const sums = own.map((variable) => draft.toExpression(variable.name, variable))
    return { priority: 0, sums: role === 'paths' ? [...allPaths, ...sums] : sums }
  })
}
