// Masters are small and dense, and are solved again after small changes. An explicit inverse that outlives each solve
// suits that better than a sparse factorisation. What it cannot finish is left to HiGHS.
import { isPrimalFeasible, runDual } from './dual.ts'
import { MOST_ROWS } from './inverse.ts'
import { runPrimal } from './primal.ts'
import type { Effort, LpResult, Program } from './program.ts'
import { Tableau } from './tableau.ts'

const MOST_ROUNDS = 40
/** The tableau is refreshed after this many pivots and two for each row. */
const ROUND_PIVOTS = 300
const WORK_PER_STEP = 0.25
const WORK_PER_VARIABLE = 5

/** One serves a whole thread, as each takes a memory of its own. */
let shared: Tableau | undefined

export function suitsDenseSimplex({ rows }: Program): boolean {
  return rows.length <= MOST_ROWS
}

/** Null unless a refreshed tableau shows the solution to be optimal. */
export function solveDensely(program: Program, effort: Effort): LpResult | null {
  return withTableau(program, effort, (tableau) => {
    const most = ROUND_PIVOTS + 2 * program.rows.length
    for (let round = 0; round < MOST_ROUNDS && tableau.refresh(); round++) {
      const isFeasible = isPrimalFeasible(tableau)
      const pivots = isFeasible ? runPrimal(tableau, most) : runDual(tableau, most)
      if (pivots < 0) break
      effort.pivots += pivots
      if (isFeasible && pivots === 0) {
        tableau.save()
        return tableau.result
      }
    }
    tableau.forget()
    return null
  })
}

/** The objective after at most so many dual pivots. */
export function estimateDensely(program: Program, most: number, effort: Effort): number {
  return withTableau(program, effort, (tableau) => {
    tableau.refresh()
    effort.pivots += Math.max(0, runDual(tableau, most))
    tableau.forget()
    return tableau.objective
  })
}

function withTableau<Result>(program: Program, effort: Effort, use: (tableau: Tableau) => Result): Result {
  const tableau = (shared ??= new Tableau())
  tableau.inverse.steps = 0
  tableau.load(program)
  const result = use(tableau)
  effort.work +=
    WORK_PER_STEP * tableau.inverse.steps + WORK_PER_VARIABLE * (effort.pivots + 40) * tableau.variables.length
  return result
}
