import type { Worker } from 'node:worker_threads'
import type { Solution as EngineSolution } from '../engine/model/model.ts'
import { startWorker } from '../run/start-worker.ts'
import type { Separate } from './compile/blueprint.ts'
import { compile, type Compiled } from './compile/compile.ts'
import { toEngineSolution } from './compile/start.ts'
import { separatorOf, toPublicSolution } from './compile/translation.ts'
import type { EngineReport, EngineSetup } from './engine-worker.ts'
import { refuse } from './faults.ts'
import { Model } from './model.ts'
import { type Result, settingsFor, type SolveOptions } from './options.ts'
import type { Solution } from './types.ts'

const TICK_MS = 100
const LONGEST_TIMER = 2 ** 31 - 1

// The source and the build each keep the worker beside this file.
const WORKER_URL = new URL(`./engine-worker${import.meta.url.slice(-3)}`, import.meta.url)

/** Searches in a thread of its own, so the caller's stays free. What a callback throws ends the search, and rejects. */
export async function solve(model: Model, options: SolveOptions = {}): Promise<Result> {
  const startedAt = performance.now()
  if (!(model instanceof Model)) refuse('model', model, 'a Model')
  const settings = settingsFor(options)
  const compiled = compile(model.draft)
  const start = options.start === undefined ? undefined : toEngineSolution(compiled, options.start)
  const bell = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
  return new Watch(compiled, options, startedAt).run({ blueprint: compiled.blueprint, settings, start, bell })
}

/** Follows one search, and ends it by terminating its thread, so that stopping never waits for a step. */
class Watch {
  private readonly compiled: Compiled
  private readonly options: SolveOptions
  private readonly startedAt: number
  private readonly separate: Separate
  private readonly outcome: PromiseWithResolvers<void> = Promise.withResolvers()
  private solution: Solution | null = null
  private bound: number = -Infinity
  private isProven: boolean = false
  private warnings: readonly string[] = []
  private hasNews: boolean = false
  private isOver: boolean = false

  constructor(compiled: Compiled, options: SolveOptions, startedAt: number) {
    this.compiled = compiled
    this.options = options
    this.startedAt = startedAt
    this.separate = separatorOf(compiled)
  }

  async run(setup: EngineSetup): Promise<Result> {
    const { signal, timeLimitSeconds = Infinity } = this.options
    if (setup.start) this.take(setup.start)
    if (signal?.aborted) return this.result()
    const end = (): void => this.end()
    const worker = startWorker(WORKER_URL, setup)
    worker.on('message', (report: EngineReport) => this.guard(() => this.hear(report, worker, setup.bell)))
    worker.on('error', (error: Error) => this.guard(() => this.end([`The search failed: ${error.message}`])))
    const ticker = setInterval(() => this.guard(() => this.hasNews && this.announce()), TICK_MS)
    const left = 1000 * timeLimitSeconds - (performance.now() - this.startedAt)
    const alarm = left <= LONGEST_TIMER ? setTimeout(end, Math.max(0, left)) : undefined
    signal?.addEventListener('abort', end)
    try {
      await this.outcome.promise
      return this.result()
    } finally {
      clearInterval(ticker)
      clearTimeout(alarm)
      signal?.removeEventListener('abort', end)
      void worker.terminate()
    }
  }

  private guard(action: () => unknown): void {
    try {
      if (!this.isOver) action()
    } catch (error) {
      this.isOver = true
      this.outcome.reject(error)
    }
  }

  private end(warnings: readonly string[] = []): void {
    if (!this.isOver) this.warnings = warnings
    this.isOver = true
    this.outcome.resolve()
  }

  private hear(report: EngineReport, worker: Worker, bell: Int32Array): void {
    if (report.type === 'solution') return this.take(report.solution)
    if (report.type === 'separate') {
      worker.postMessage(this.separate(...report.request))
      Atomics.store(bell, 0, 1)
      Atomics.notify(bell, 0)
      return
    }
    this.bound = Math.max(this.bound, report.bound)
    this.hasNews = true
    if (report.type === 'bound') return
    this.isProven = report.isProven
    this.end(this.options.rootOnly ? [] : report.reasons.map((reason) => `The proof cannot be completed. ${reason}`))
  }

  private take(solution: EngineSolution): void {
    this.solution = toPublicSolution(this.compiled, solution)
    this.announce()
  }

  private announce(): void {
    this.hasNews = false
    this.options.onProgress?.(this.result())
  }

  private result(): Result {
    const { solution, isProven, warnings } = this
    const bound = Math.min(this.bound, solution?.cost ?? Infinity)
    return {
      status: solution ? (isProven ? 'optimal' : 'feasible') : isProven ? 'infeasible' : 'unknown',
      solution,
      cost: solution?.cost ?? null,
      bound: Number.isFinite(bound) ? bound : null,
      seconds: (performance.now() - this.startedAt) / 1000,
      warnings,
    }
  }
}
