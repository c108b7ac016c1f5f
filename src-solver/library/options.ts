import { DEFAULT_SETTINGS, type Settings, WITHOUT_CUTS } from '../engine/settings.ts'
import { DEFAULT_STRATEGIES, type Strategies, strategyFaults } from '../engine/strategies/options.ts'
import type { SolveStatus } from '../run/protocol.ts'
import { ModelError, refuse, requireOptions, requireType, requireWhole } from './faults.ts'
import type { Solution, Start } from './types.ts'

export interface Result {
  readonly status: SolveStatus
  readonly solution: Solution | null
  readonly cost: number | null
  /** No solution costs less. Never above `cost`. */
  readonly bound: number | null
  readonly seconds: number
  /** Why a search that was not stopped ended without a proof. */
  readonly warnings: readonly string[]
}

export interface SolveOptions {
  /** Aborting ends the search at once, and `solve` resolves with the best solution and bound so far. */
  readonly signal?: AbortSignal
  readonly timeLimitSeconds?: number
  /** Called at once for each better solution, and at most ten times a second for a better bound. */
  readonly onProgress?: (result: Result) => void
  readonly start?: Start
  readonly strategies?: Partial<Strategies>
  /** Starting size of the ng-neighbourhoods, from 1 to 32. */
  readonly ngSize?: number
  /** `false` leaves the plain relaxation: no cuts, ng growth, elimination or enumeration. */
  readonly cuts?: boolean
  /** Ends after the root node and reports its bound unrounded. */
  readonly rootOnly?: boolean
  readonly memoryMegabytes?: number
}

const NAMES = [
  ...(['signal', 'timeLimitSeconds', 'onProgress', 'start', 'strategies'] as const),
  ...(['ngSize', 'cuts', 'rootOnly', 'memoryMegabytes'] as const),
]
const MEGABYTE = 2 ** 20

/** Checks every option, and returns what they make of the engine's settings. */
export function settingsFor(options: SolveOptions): Settings {
  const { signal, onProgress, timeLimitSeconds = 0, strategies = {} } = requireOptions('options', options, NAMES)
  const { ngSize = DEFAULT_SETTINGS.ngSize, cuts = true, rootOnly = false } = options
  const { memoryMegabytes = DEFAULT_SETTINGS.memoryBytes / MEGABYTE } = options
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') refuse('signal', signal, 'an AbortSignal')
  if (onProgress !== undefined) requireType('onProgress', onProgress, 'function')
  if (typeof timeLimitSeconds !== 'number' || !(timeLimitSeconds >= 0))
    refuse('timeLimitSeconds', timeLimitSeconds, 'a number of at least 0')
  return {
    ...DEFAULT_SETTINGS,
    ...(requireType('cuts', cuts, 'boolean') ? {} : WITHOUT_CUTS),
    ...requireStrategies(strategies),
    ngSize: requireWhole('ngSize', ngSize, 1, 32),
    rootOnly: requireType('rootOnly', rootOnly, 'boolean'),
    memoryBytes: MEGABYTE * requireWhole('memoryMegabytes', memoryMegabytes, 16),
  }
}

/** Without those that are undefined, which would displace the defaults. */
export function requireStrategies(strategies: Partial<Strategies>): Partial<Settings> {
  requireOptions('strategies', strategies, Object.keys(DEFAULT_STRATEGIES) as (keyof Strategies)[])
  const given = Object.fromEntries(Object.entries(strategies).filter(([, value]) => value !== undefined))
  const [fault] = strategyFaults(given)
  if (fault) throw new ModelError(`strategies.${fault}`)
  return given
}
