// The engine alone, in this process and with no heuristic, so that every figure but the seconds is repeatable.
import loadHighs from 'highs'
import type { Model } from '../src-solver/engine/model/model.ts'
import { type Settings, WITHOUT_CUTS } from '../src-solver/engine/settings.ts'
import { solveModel } from '../src-solver/engine/solve-model.ts'
import { routingModel, SERVE_ALL } from '../src-solver/models/routing-model.ts'
import { loadInstance } from './instances.ts'
import { shiftedGeometricMean } from './statistics.ts'
import { fixed, printRow } from './table.ts'

type Tuning = Partial<Settings>

const ELEMENTARY: Tuning = { pathRelaxation: 'elementary' }
const STRATEGIES: Record<string, Tuning> = {
  default: {},
  'decremental ng': { pathRelaxation: 'decremental-ng' },
  elementary: ELEMENTARY,
  'elementary, no bounds': { ...ELEMENTARY, completionBounds: false },
  'elementary, most repeated': { ...ELEMENTARY, augmentation: 'most-repeated' },
  'elementary, all most repeated': { ...ELEMENTARY, augmentation: 'all-most-repeated' },
  'elementary, all repeated': { ...ELEMENTARY, augmentation: 'all-repeated' },
  'elementary, all paths': { ...ELEMENTARY, augmentation: 'all-paths' },
  'elementary, prefix tree': { ...ELEMENTARY, prefixTree: true },
  '2-cycles': { ngSize: 1, cycleLength: 2 },
  '3-cycles': { ngSize: 1, cycleLength: 3 },
  '(3,2)-loops': { ngSize: 1, cycleLength: 2, preferredBranching: 'follower' },
  'directional smoothing': { directionalSmoothing: true },
  'explicit penalty': { dualPenalty: 'explicit' },
  'curvature penalty': { dualPenalty: 'curvature' },
  'diving with restarts': { primalHeuristics: ['diving-restarts'] },
  'sub-MIP': { primalHeuristics: ['sub-mip'] },
  'local branching': { primalHeuristics: ['local-branching'] },
  'component bounds first': { preferredBranching: 'component-bound' },
}
const INSTANCES = ['A-n37-k6', 'P-n50-k10', 'RC105']
/** About as many nanoseconds. A run that reaches it counts at what it has spent. */
const MOST_WORK = 5e9

/** Martinelli, Pecin and Poggi (2014), and for 2-cycles Fukasawa et al. (2006), who give one decimal. */
const ROOTS: [instance: string, strategy: string, bound: number, tolerance: number][] = [
  ['P-n50-k8', 'elementary', 615.55, 0.01],
  ['P-n50-k8', 'elementary, most repeated', 615.55, 0.01],
  ['P-n50-k8', 'elementary, all most repeated', 615.55, 0.01],
  ['P-n50-k8', 'elementary, all repeated', 615.55, 0.01],
  ['P-n50-k8', 'elementary, all paths', 615.55, 0.01],
  ['P-n50-k8', 'directional smoothing', 614.64, 0.01],
  ['P-n50-k8', 'explicit penalty', 614.64, 0.01],
  ['P-n50-k8', 'curvature penalty', 614.64, 0.01],
  ['A-n62-k8', 'elementary', 1254.83, 0.01],
  ['E-n101-k8', 'elementary', 790.99, 0.01],
  ['E-n51-k5', '2-cycles', 512.9, 0.05],
]

class OutOfWork extends Error {}

interface Run {
  readonly bound: number
  readonly isProven: boolean
  readonly work: number
  readonly seconds: number
}

const highs = await loadHighs()

function run(model: Model, settings: Tuning, mostWork: number): Run {
  const start = process.cpuUsage()
  const progress = { bound: -Infinity, isProven: false, work: 0 }
  const poll = (work: number): number => {
    progress.work = work
    if (work > mostWork) throw new OutOfWork()
    return Infinity
  }
  try {
    const { bound, isProven } = solveModel(model, highs, {
      settings,
      poll,
      onBound: (bound) => (progress.bound = bound),
    })
    Object.assign(progress, { bound, isProven })
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error
  }
  const { user, system } = process.cpuUsage(start)
  return { ...progress, seconds: (user + system) / 1e6 }
}

function fail(message: string): void {
  console.log(`WRONG ${message}`)
  process.exitCode = 1
}

export function benchStrategyRoots(match: RegExp): void {
  printRow('strategy', 'instance', 'bound', 'published', 'CPU s')
  for (const [name, strategy, published, tolerance] of ROOTS.filter(([name]) => match.test(name))) {
    // With no cost step, the bound is not rounded up.
    const model = { ...routingModel(loadInstance(name).problem, SERVE_ALL), costStep: 0 }
    const { bound, seconds } = run(model, { ...WITHOUT_CUTS, rootOnly: true, ...STRATEGIES[strategy] }, Infinity)
    printRow(strategy, name, fixed(bound, 3), published, fixed(seconds))
    if (Math.abs(bound - published) > tolerance) fail(`root bound of ${name}`)
  }
}

/** `match` picks strategies. The default always runs, for the ratios. */
export function benchStrategies(match: RegExp, tuning: Tuning): void {
  const instances = INSTANCES.map(loadInstance)
  const models = instances.map(({ problem }) => routingModel(problem, SERVE_ALL))
  const meanOf = (runs: readonly Run[], figure: 'work' | 'seconds'): number =>
    shiftedGeometricMean(
      runs.map((one) => one[figure]),
      0,
    )
  // The first run would pay for compiling the engine.
  run(models[0], tuning, MOST_WORK)
  printRow('strategy', 'proven', 'work', 'CPU', ...INSTANCES)
  let baseline: Run[] | undefined
  for (const [strategy, settings] of Object.entries(STRATEGIES)) {
    if (baseline && !match.test(strategy)) continue
    const runs = models.map((model) => run(model, { ...tuning, ...settings }, MOST_WORK))
    const base = (baseline ??= runs)
    const ratios = (['work', 'seconds'] as const).map((figure) => fixed(meanOf(runs, figure) / meanOf(base, figure)))
    printRow(
      strategy,
      runs.filter(({ isProven }) => isProven).length,
      ...ratios,
      ...runs.map(({ seconds }) => fixed(seconds)),
    )
    instances.forEach(({ known, costScale }, place) => {
      const excess = runs[place].bound / costScale - (known.value ?? NaN)
      if ((runs[place].isProven ? Math.abs(excess) : excess) > known.tolerance)
        fail(`on ${known.name} with ${strategy}`)
    })
  }
}
