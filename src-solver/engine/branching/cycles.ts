import { repeatedSets, type UsedColumn } from '../model/column.ts'
import { NEIGHBOUR_SLOTS } from '../pricing/kernel/layout.ts'
import { growNeighbourhoods } from '../pricing/neighbourhoods.ts'
import type { Workspace } from '../workspace.ts'
import { applyDecision } from './decision.ts'

/** The last resort when nothing is left to branch on. Says whether it rid the master of a used path that has a cycle. */
export function forbidCycles(workspace: Workspace, used: readonly UsedColumn[]): boolean {
  const { model, pricing } = workspace
  const grown = growNeighbourhoods(model, pricing.neighbourhoods, used, NEIGHBOUR_SLOTS)
  if (grown) pricing.neighbourhoods = grown
  if (grown && workspace.retireUnfitColumns() > 0) return true
  const [set] = used.flatMap(({ column }) => repeatedSets(model, column))
  if (set === undefined) return false
  // To keep a set apart from itself is to visit it at most once.
  applyDecision(workspace, { kind: 'apart', first: set, second: set })
  return true
}
