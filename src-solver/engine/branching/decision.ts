import { filterPool, routeAt } from '../enumeration/pool.ts'
import type { ClassRow, LinearRow } from '../master/rows.ts'
import type { PreparedGraph } from '../model/prepared-model.ts'
import { closeArcs, type GraphState, pathTest, type Restriction } from '../pricing/graph-state.ts'
import { applyFollower, type Follower } from '../strategies/followers.ts'
import type { Workspace } from '../workspace.ts'

/** What sets a child apart from its parent: a row in the master, or a rule for every path. */
export type Decision = LinearRow | ClassRow | Restriction | Follower

export interface Branching {
  readonly rule: string
  readonly decisions: readonly Decision[]
}

export function applyDecision(workspace: Workspace, decision: Decision): void {
  const { master, pricing, model } = workspace
  if (decision.kind === 'class') return master.addRows([decision])
  if (decision.kind === 'adjacency') return applyFollower(workspace, decision)
  if ('variables' in decision) {
    master.addRows([decision])
    if (!forbidsItsArcs(workspace, decision)) return
  }
  pricing.graphs.forEach((pricer, index) => {
    const graph = model.graphs[index]
    const { state } = pricer
    const narrowed =
      'variables' in decision
        ? closeMappedArcs(graph, state, decision)
        : { ...state, restrictions: [...state.restrictions, decision] }
    pricer.state = withFittingRoutes(graph, narrowed)
  })
  workspace.retireUnfitColumns()
}

export function withFittingRoutes(graph: PreparedGraph, state: GraphState): GraphState {
  const { pool } = state
  if (!pool) return state
  const fits = pathTest(graph, state)
  return { ...state, pool: filterPool(pool, (route) => fits(routeAt(pool, route))) }
}

function forbidsItsArcs({ model }: Workspace, row: LinearRow): boolean {
  const mayBeNegative = model.masterVariables.some(
    ({ variable, lower }) => lower < 0 && row.variables.includes(variable),
  )
  return row.upper === 0 && row.coefficients.every((coefficient) => coefficient > 0) && !mayBeNegative
}

function closeMappedArcs(graph: PreparedGraph, state: GraphState, row: LinearRow): GraphState {
  const variables = new Set(row.variables)
  const { mappingStarts, mappedVariables } = graph
  return closeArcs(state, (arc) => {
    for (let slot = mappingStarts[arc]; slot < mappingStarts[arc + 1]; slot++)
      if (variables.has(mappedVariables[slot])) return true
    return variables.has(graph.countVariable)
  })
}
