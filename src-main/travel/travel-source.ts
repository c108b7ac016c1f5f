import type { Fault } from '../api/faults.ts'
import type { TravelNote } from '../api/plan.ts'
import type { Line, PlaceTable, Point } from '../api/roads.ts'
import type { VehicleSize } from '../api/route-path.ts'

export type { VehicleSize }

export interface Place {
  readonly table: PlaceTable
  readonly id: string
  readonly lat: number | null
  readonly lon: number | null
  /** For an end of the street `id`. A matrix knows it by its `name`. */
  readonly end?: { readonly side: 'from' | 'to'; readonly name: string }
}

/** Between places, row by row. Seconds may have fractions; the caller chooses how finely to count them. */
export interface Legs {
  readonly metres: Int32Array
  /** From a source whose distances are the user's own figures: `metres` before rounding. */
  readonly statedMetres?: Float64Array
  readonly seconds: Float64Array | Int32Array
  /** The places, by index, that a vehicle of the size cannot reach. Their legs mean nothing. */
  readonly outOfReach?: readonly number[]
  /** Ready to show with the plan, such as a stop that is a long walk from its road. */
  readonly warnings?: readonly string[]
}

/** A vehicle's way through some points. `home` is its depot. */
export interface Drive {
  readonly points: readonly Point[]
  readonly size: VehicleSize
  readonly home: Point
}

export interface LegOptions {
  /** The index of the place from which reach is judged; by default the first. */
  readonly home?: number
  /** Makes the call reject with the signal's reason. */
  readonly signal?: AbortSignal
  /** From 0 to 1. Only sources that take a while call it. */
  readonly onProgress?: (fraction: number) => void
}

/** Whether a route could drive between two places, by index. */
export type NeedsLeg = (from: number, to: number) => boolean

/** Where distances and driving times come from. */
export interface TravelSource {
  readonly note: TravelNote
  /** Why `legs` could not answer for these places. Quick enough to ask after every edit. */
  check(places: readonly Place[], needsLeg?: NeedsLeg): Fault[]
  /** Sizes and homes that the source does not tell apart may get the same object, which must not be changed. */
  legs(places: readonly Place[], size?: VehicleSize, options?: LegOptions): Promise<Legs>
  /** For each drive, the line of each leg. Absent from a source that knows no streets. */
  lines?(drives: readonly Drive[]): Promise<Line[][]>
}
