import type { LabelCounts } from './bidirectional.ts'
import type { GraphImage } from './graph-image.ts'
import { EXACT, FOCUSED, QUICK, type Stage, WIDE } from './stages.ts'

const FEWEST_LAYERS = 48
const LABELS_PER_BUCKET = 6
const MOST_LAYERS = 1024
const IMBALANCE = 1.2
const HEURISTIC_IMBALANCE = 2
const MIDPOINT_STEP = 0.05

/** How finely a graph's first resource is cut, and where the two directions meet. Both follow the labels seen. */
export class BucketGrid {
  private readonly vertexCount: number
  private layers: number = FEWEST_LAYERS
  /** As a share of the first resource's range. */
  private meeting: number = 0.5

  constructor(vertexCount: number) {
    this.vertexCount = vertexCount
  }

  layersFor(stage: Stage): number {
    return stage === QUICK || stage === WIDE ? FEWEST_LAYERS : this.layers
  }

  midpoint({ lowest, highest, isSymmetric }: GraphImage): number {
    return Math.floor(lowest + (highest - lowest) * (isSymmetric ? 0.5 : this.meeting))
  }

  learn(stage: Stage, labels: LabelCounts): void {
    if (stage === QUICK || stage === FOCUSED) return
    this.balance(labels, stage === EXACT ? IMBALANCE : HEURISTIC_IMBALANCE)
    if (stage !== EXACT) return
    const perVertex = Math.max(labels.forward, labels.backward) / this.vertexCount / LABELS_PER_BUCKET
    this.layers = Math.round(Math.min(MOST_LAYERS, Math.max(FEWEST_LAYERS, perVertex)))
  }

  /** Moves the midpoint towards the lighter direction, and further the lighter it is. */
  private balance({ forward, backward }: LabelCounts, tolerated: number): void {
    const imbalance = (1 + Math.max(forward, backward)) / (1 + Math.min(forward, backward))
    if (imbalance <= tolerated) return
    const step = MIDPOINT_STEP * Math.max(1, Math.log(imbalance))
    this.meeting += forward > backward ? -this.meeting * step : (1 - this.meeting) * step
  }
}
