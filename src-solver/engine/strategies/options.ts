const PATH_RELAXATIONS = ['ng', 'decremental-ng', 'elementary'] as const
const AUGMENTATIONS = ['cycles', 'most-repeated', 'all-most-repeated', 'all-repeated', 'all-paths'] as const
const DUAL_PENALTIES = ['none', 'explicit', 'curvature'] as const
const BRANCHINGS = ['model', 'resource', 'ryan-foster', 'follower', 'component-bound'] as const
const PRIMAL_HEURISTICS = [
  'diving',
  'limited-discrepancy',
  'strong-diving',
  'restricted-master',
  'false-gap',
  'diving-restarts',
  'sub-mip',
  'local-branching',
] as const
/** Hole sets grow with the square of its factorial. */
const LONGEST_CYCLE = 4

export type Augmentation = (typeof AUGMENTATIONS)[number]
export type PrimalHeuristic = (typeof PRIMAL_HEURISTICS)[number]

/** Other ways to the same optimum. They may be combined freely; docs/engine.md describes each. */
export interface Strategies {
  /** The paths that exact pricing ranges over. The last two are priced by decremental state-space relaxation. */
  readonly pathRelaxation: (typeof PATH_RELAXATIONS)[number]
  /**
   * What decremental pricing learns from a cheapest path that has a cycle. With 'cycles', only the sets on the cycle
   * remember the repeated one. The others make every set remember: the most repeated set, all that tie for that, all
   * that are repeated, or all that are repeated on any path found.
   */
  readonly augmentation: Augmentation
  /** Prunes each round of decremental pricing by the rounds before it. */
  readonly completionBounds: boolean
  /** Besides the ng rule, no path returns to a set within so many sets: k-cycle elimination. 0 is off, 4 the most. */
  readonly cycleLength: number
  /** Exact pricing keeps the labels of a vertex in a prefix tree on their memory. */
  readonly prefixTree: boolean
  /** Turns the smoothed duals towards the subgradient at the stability centre. */
  readonly directionalSmoothing: boolean
  /** A three-piece penalty holds the duals near the stability centre until the root first converges. */
  readonly dualPenalty: (typeof DUAL_PENALTIES)[number]
  /** Above 0. The larger it is, the harder the penalty holds. */
  readonly dualPenaltyStrength: number
  /** The rule that is asked first. With `cycleLength` k − 1, 'follower' makes (k, 2)-loop elimination. */
  readonly preferredBranching: (typeof BRANCHINGS)[number]
  /** Tried in turn before branching, at the root and ever more rarely below it. */
  readonly primalHeuristics: readonly PrimalHeuristic[]
}

export const DEFAULT_STRATEGIES: Strategies = {
  pathRelaxation: 'ng',
  augmentation: 'cycles',
  completionBounds: true,
  cycleLength: 0,
  prefixTree: false,
  directionalSmoothing: false,
  dualPenalty: 'none',
  dualPenaltyStrength: 1,
  preferredBranching: 'model',
  primalHeuristics: ['limited-discrepancy'],
}

interface Demand {
  readonly wording: string
  readonly isMet: (value: unknown) => boolean
}

function oneOf(choices: readonly unknown[]): Demand {
  return {
    wording: `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
    isMet: (value) => choices.includes(value),
  }
}

function listOf({ wording, isMet }: Demand): Demand {
  return { wording: `a list, each item ${wording}`, isMet: (value) => Array.isArray(value) && value.every(isMet) }
}

const DEMANDS: Record<keyof Strategies, Demand> = {
  pathRelaxation: oneOf(PATH_RELAXATIONS),
  augmentation: oneOf(AUGMENTATIONS),
  completionBounds: oneOf([true, false]),
  cycleLength: oneOf([...Array(LONGEST_CYCLE + 1).keys()]),
  prefixTree: oneOf([true, false]),
  directionalSmoothing: oneOf([true, false]),
  dualPenalty: oneOf(DUAL_PENALTIES),
  dualPenaltyStrength: { wording: 'a number above 0', isMet: (value) => Number.isFinite(value) && Number(value) > 0 },
  preferredBranching: oneOf(BRANCHINGS),
  primalHeuristics: listOf(oneOf(PRIMAL_HEURISTICS)),
}

/** One sentence for each strategy that is given a value which it cannot take. Other keys are not looked at. */
export function strategyFaults(given: Partial<Record<keyof Strategies, unknown>>): string[] {
  return (Object.keys(DEMANDS) as (keyof Strategies)[])
    .filter((name) => name in given && !DEMANDS[name].isMet(given[name]))
    .map((name) => `${name} is ${JSON.stringify(given[name])}, but must be ${DEMANDS[name].wording}.`)
}
