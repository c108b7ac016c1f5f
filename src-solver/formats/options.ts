/** Changes to a file's problem, from which the papers build their further sets. */
export interface Recipe {
  /** Only the first so many customers. */
  readonly customers?: number
  readonly capacity?: number
  /** At most this many routes, whatever fleet the file names. */
  readonly vehicles?: number
  /** Exactly this many. */
  readonly routes?: number
  /** The longest duration of a route, in the file's units. */
  readonly maxDuration?: number
  /** The cost is the sum of the routes' durations. */
  readonly leastDuration?: boolean
  /** Vehicles may reload at the depot. */
  readonly multiTrip?: boolean
  readonly ignoreWindows?: boolean
  readonly robust?: (typeof ROBUST_RECIPES)[number]
}

export interface ReadOptions extends Recipe {
  /** Detected when absent. */
  readonly format?: string
  readonly ignoreReleaseTimes?: boolean
}

/** What the command line calls each option. */
export const READ_FLAGS: Record<Exclude<keyof ReadOptions, 'format'>, string> = {
  customers: '--customers',
  capacity: '--capacity',
  vehicles: '--vehicles',
  routes: '--routes',
  maxDuration: '--max-duration',
  leastDuration: '--least-duration',
  multiTrip: '--multi-trip',
  ignoreWindows: '--ignore-windows',
  robust: '--robust',
  ignoreReleaseTimes: '--ignore-release-times',
}

export const ROBUST_RECIPES = ['cardinality', 'zones'] as const
