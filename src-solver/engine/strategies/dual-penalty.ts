// Stabilisation by a three-piece penalty (Sadykov 2019, 2.2.3): a dual moves freely within `width` of the centre, and pays
// `slope` for each unit beyond. In the master that is two more artificial columns for each row, each at most `slope`.
import type { MasterSolution } from '../master/master.ts'
import type { Workspace } from '../workspace.ts'

const EXPLICIT_SLOPE = 0.9
const EASING = 10
/** The penalty is dropped after this many easings, even if its columns are still in use. */
const MOST_EASINGS = 3

function meanDistance(first: Float64Array, second: Float64Array | null): number {
  return first.reduce((sum, dual, row) => sum + Math.abs(dual - (second?.[row] ?? 0)), 0) / first.length
}

export class DualPenalty {
  private readonly workspace: Workspace
  /** The mean size of the first duals, over the strength: the first width, or the curvature. */
  private readonly scale: number
  private centre: Float64Array
  private width: number
  private slope: number = 0
  private easings: number = 0

  /** Null if none is asked for, or if cuts or branching rows are there, whose duals have other sizes. */
  static start(workspace: Workspace, { duals }: MasterSolution): DualPenalty | null {
    const { settings, master } = workspace
    const isDue = settings.dualPenalty !== 'none' && master.rows.every(({ kind }) => kind === 'model')
    return isDue && meanDistance(duals, null) > 0 ? new DualPenalty(workspace, duals) : null
  }

  private constructor(workspace: Workspace, duals: Float64Array) {
    this.workspace = workspace
    this.centre = duals
    this.scale = this.width = meanDistance(duals, null) / workspace.settings.dualPenaltyStrength
  }

  /** Sets the penalty for the next solve, from the last. */
  follow(centre: Float64Array | null, { duals, artificialValue }: MasterSolution): void {
    this.centre = centre ?? this.centre
    if (this.workspace.settings.dualPenalty === 'explicit') {
      if (artificialValue === 0) this.width /= 2
      this.slope = EXPLICIT_SLOPE
    } else {
      const distance = meanDistance(duals, this.centre)
      this.width = distance / 2
      this.slope = distance / this.scale
    }
    this.apply()
  }

  /** For when no column improves the penalised master. Says whether any penalty is left. */
  ease({ artificialValue }: MasterSolution): boolean {
    const isLeft = artificialValue > 0 && ++this.easings <= MOST_EASINGS
    if (isLeft) this.apply()
    else this.workspace.master.setPenalties([])
    return isLeft
  }

  private apply(): void {
    const { master, statistics } = this.workspace
    const most = this.slope / EASING ** this.easings
    statistics.count('penalisedSolves')
    master.setPenalties(
      master.rows.flatMap((row, index) =>
        [1, -1].map((sign) => ({ row, sign, cost: sign * this.centre[index] + this.width, most })),
      ),
    )
  }
}
