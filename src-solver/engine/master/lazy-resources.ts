import type { UsedColumn } from '../model/column.ts'
import { fitsTokens } from '../model/tokens.ts'
import type { Workspace } from '../workspace.ts'
import { lazyViolators } from './solution.ts'

/** Brings lazy resources into pricing if the paths that break them carry more than `tolerance`, and says if it did. */
export function enforceLazyResources(workspace: Workspace, used: readonly UsedColumn[], tolerance: number): boolean {
  const violators = lazyViolators(workspace.model, used).filter(({ column }) =>
    fitsTokens(workspace.model.graphs[column.graph], column.arcs),
  )
  if (violators.reduce((sum, { value }) => sum + value, 0) <= tolerance) return false
  for (const { column } of violators) {
    const graph = workspace.pricing.graphs[column.graph]
    graph.state = { ...graph.state, enforcesLazyResources: true }
  }
  workspace.retireUnfitColumns()
  return true
}
