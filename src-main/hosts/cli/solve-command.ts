import {
  type Benchmark,
  fileFigures,
  FormatError,
  FORMATS,
  readBenchmark,
  type ReadOptions,
} from '../../../src-solver/formats/index.ts'
import { InvalidProblemError } from '../../../src-solver/problem/validate.ts'
import type { SolveState } from '../../../src-solver/run/protocol.ts'
import { type AnyPlan, loadKind } from '../../../src-solver/variants/kinds.ts'
import { InputError } from '../../api/faults.ts'
import { decodeText } from '../../import/decode-text.ts'
import { readSourceFile } from '../../import/disk.ts'
import { requireSound } from '../../solving/figures.ts'
import { runSolver } from '../../solving/solver-run.ts'
import { forkSolver } from '../fork-solver.ts'
import { type Figures, printReport } from './report.ts'
import { awaitRun, progressPrinter, type SearchFlags, solveOptionsOf } from './search.ts'

export interface SolveFlags extends SearchFlags, ReadOptions {
  readonly rootOnly?: boolean
  readonly cuts: boolean
  readonly ngSize?: number
}

export async function solve(file: string, flags: SolveFlags): Promise<void> {
  const benchmark = await readFile(file, flags)
  const { problem } = benchmark
  const formulation = (await loadKind(problem)).formulate(problem)
  const figuresOf = ({ status, plan, bound, seconds }: SolveState<AnyPlan>): Figures => {
    const cost = plan && requireSound(formulation.check(plan)).cost
    return { status, ...fileFigures(benchmark, { plan, cost, bound }), seconds }
  }
  const { rootOnly, cuts, ngSize } = flags
  const options = { ...solveOptionsOf(flags), rootOnly, cuts, ngSize }
  const showProgress = progressPrinter()
  const run = runSolver(forkSolver, problem, options, (progress) => showProgress(figuresOf(progress)))
  const state = await awaitRun(
    run.stop,
    run.outcome.then(({ state, failure }) => ({ answer: state, failure })),
  )
  const { plan, statistics, warnings } = state
  const { routes, lockers = {}, unserved = [] } = plan ? benchmark.describe(plan) : { routes: [] }
  const sense = benchmark.totalProfit === undefined ? {} : { maximises: true }
  printReport({ ...figuresOf(state), ...sense, routes, lockers, unserved, statistics, warnings }, flags.json)
}

async function readFile(file: string, options: ReadOptions): Promise<Benchmark> {
  const { format } = options
  if (format !== undefined && !FORMATS.includes(format)) {
    const problem = `This version of Routebound does not have the format "${format}".`
    throw new InputError({ problem, remedy: `It reads ${FORMATS.join(', ')}.` })
  }
  const { text } = decodeText(file, readSourceFile(file).bytes)
  try {
    const benchmark = readBenchmark(text, options)
    const { validate } = await loadKind(benchmark.problem)
    validate(benchmark.problem)
    return benchmark
  } catch (error) {
    if (error instanceof FormatError) {
      throw new InputError({ file, problem: error.message.replace(error.remedy, '').trim(), remedy: error.remedy })
    }
    if (!(error instanceof InvalidProblemError)) throw error
    throw new InputError({ file, problem: error.message, remedy: 'Scale the figures down.' })
  }
}
