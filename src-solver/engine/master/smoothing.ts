const FIRST_WEIGHT = 0.5
const HEAVIEST_WEIGHT = 0.95

/** Automatic dual smoothing (Pessoa et al. 2018; formulas in Sadykov 2019, 2.2.2, following its prose). */
export class Smoothing {
  centre: Float64Array | null
  /** At the centre, where directional smoothing has supplied it. */
  gradient: Float64Array | null = null
  private centreValue: number = -Infinity
  private weight: number = FIRST_WEIGHT

  constructor(centre: Float64Array | null, centreValue: number) {
    this.centre = centre
    this.centreValue = centreValue
  }

  /** The duals to price at after so many misprices; `duals` itself once smoothing has run out. */
  point(duals: Float64Array, misprices: number): Float64Array {
    const { centre } = this
    const weight = 1 - (misprices + 1) * (1 - this.weight)
    if (!centre || weight <= 0.01 || misprices > 1) return duals
    return duals.map((dual, row) => weight * centre[row] + (1 - weight) * dual)
  }

  /** Says whether it was taken. */
  offerCentre(point: Float64Array, value: number): boolean {
    if (value <= this.centreValue && this.centre) return false
    this.centre = point
    this.centreValue = value
    return true
  }

  /** A bound that still rises towards the LP's duals calls for less smoothing. */
  adapt(isRising: boolean): void {
    this.weight = isRising
      ? Math.max(0.1, this.weight - 0.1)
      : Math.min(HEAVIEST_WEIGHT, this.weight + 0.1 * (1 - this.weight))
  }

  /** A weaker pricing stage overrates its centre, so the next stage takes the first it sees. */
  distrust(): void {
    this.centreValue = -Infinity
  }
}
