import type { Fault } from './faults.ts'
import type { ModeName } from './modes.ts'
import type { DaySettings, DayTables, TableName } from './records.ts'

export interface DaySummary {
  readonly id: number
  /** YYYY-MM-DD. A date may have several days, told apart by name. */
  readonly date: string
  readonly name: string
  readonly customerCount: number
}

/** A row whose address was changed while its position stayed. */
export interface DoubtfulPosition {
  readonly table: TableName
  readonly id: string
  /** The address that the position was given for. */
  readonly placedAs: string
}

/** Opens the blockers that the setting `keepCoordinates` lifts. */
export const LOOK_SWAPPED = 'Latitude and longitude look swapped'

export interface Day extends DaySummary, DayTables {
  readonly settings: DaySettings
  /** How many places the imported matrix covers; `null` when travel is estimated from coordinates. */
  readonly matrixPlaces: number | null
  /** What must be mended before the day can be planned. */
  readonly blockers: readonly Fault[]
  readonly doubtfulPositions: readonly DoubtfulPosition[]
}

export interface Sample {
  readonly id: string
  readonly title: string
  readonly description: string
  readonly stops: number
  /** Absent for an ordinary day. */
  readonly mode?: ModeName
}
