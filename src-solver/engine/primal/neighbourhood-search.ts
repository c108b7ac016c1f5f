// Diving for feasibility, then a search around what it found (Sadykov et al. 2019, 5.4 to 5.6).
import { solveAsMip } from '../enumeration/mip.ts'
import type { ColumnGeneration } from '../master/column-generation.ts'
import type { MasterSolution } from '../master/master.ts'
import type { CliqueRow, Row } from '../master/rows.ts'
import { lazyViolators } from '../master/solution.ts'
import { type Column, createColumn, isElementary } from '../model/column.ts'
import { randomStream } from '../random.ts'
import type { Workspace } from '../workspace.ts'
import { Dive, type DiveShape, type Trail } from './diving.ts'

const FOR_FEASIBILITY: DiveShape = { discrepancy: 1, depth: Infinity, candidates: 1 }
const PURE: DiveShape = { discrepancy: 0, depth: 0, candidates: 1 }
/** Nothing comes of the search unless the first dive gets to its end, so that one may spend more. */
const FIRST_DIVE_BUDGETS = 4
const RESTARTS = 10
const FIXED_SHARE = 0.5
const DEVIATION_SHARE = 0.3

export function searchAfterDiving(
  workspace: Workspace,
  generation: ColumnGeneration,
  heuristic: 'diving-restarts' | 'sub-mip' | 'local-branching',
  solution: MasterSolution,
  budget: number,
): void {
  const { master, model, statistics } = workspace
  const trail: Trail = { best: null, columns: new Map(master.columns.map((column) => [column.key, column])) }
  const bestColumns = (): Column[] => trail.best?.paths.map(({ graph, arcs }) => createColumn(model, graph, arcs)) ?? []
  new Dive(workspace, generation, FOR_FEASIBILITY, FIRST_DIVE_BUDGETS * budget, trail).descend(solution)
  const costAfterDive = workspace.bestCost
  if (heuristic === 'diving-restarts') {
    const random = randomStream(statistics.counts.lpSolves ?? 0)
    for (let restart = 0; restart < RESTARTS && trail.best; restart++) {
      const fixed = sample(bestColumns(), FIXED_SHARE, random)
      new Dive(workspace, generation, PURE, budget / 2, trail).descendFrom(fixed)
    }
  } else {
    const rows = heuristic === 'local-branching' ? [...master.rows, stayNear(bestColumns())] : master.rows
    solveRestrictedMaster(workspace, [...trail.columns.values()], rows, budget)
  }
  if (workspace.bestCost < costAfterDive) statistics.count(`solutions:${heuristic} after its dive`)
}

/** Solves the master as a MIP on those of the columns that a solution may use. */
export function solveRestrictedMaster(
  workspace: Workspace,
  columns: readonly Column[],
  rows: readonly Row[],
  budget: number,
): void {
  const { model } = workspace
  const isProper = (column: Column): boolean =>
    isElementary(model, column) && lazyViolators(model, [{ column, value: 1 }]).length === 0
  solveAsMip(workspace, columns.filter(isProper), rows, budget)
}

function sample(columns: readonly Column[], share: number, random: () => number): Column[] {
  const drawn = columns.map((column) => ({ column, lot: random() })).sort((first, second) => first.lot - second.lot)
  return drawn.slice(0, Math.floor(share * columns.length)).map(({ column }) => column)
}

/** The local branching row. Like a clique, it counts the columns that it names. */
function stayNear(columns: readonly Column[]): CliqueRow {
  const lower = columns.length - Math.ceil(DEVIATION_SHARE * columns.length)
  return { kind: 'clique', lower, upper: Infinity, columnKeys: new Set(columns.map(({ key }) => key)) }
}
