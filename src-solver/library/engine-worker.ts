// The thread in which a modeller's search runs. The modeller's separators stay in the caller's, and are waited for.
import './older-node.ts'
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads'
import loadHighs from 'highs'
import type { Constraint, Solution } from '../engine/model/model.ts'
import type { Settings } from '../engine/settings.ts'
import { solveModel } from '../engine/solve-model.ts'
import { type Blueprint, type Separate, toEngineModel } from './compile/blueprint.ts'

export interface EngineSetup {
  readonly blueprint: Blueprint
  readonly settings: Settings
  readonly start: Solution | undefined
  /** The caller sets its one word to 1 once it has posted the constraints that were asked for. */
  readonly bell: Int32Array
}

export type EngineReport =
  | { readonly type: 'solution'; readonly solution: Solution }
  | { readonly type: 'bound'; readonly bound: number }
  | { readonly type: 'separate'; readonly request: Parameters<Separate> }
  | { readonly type: 'done'; readonly bound: number; readonly isProven: boolean; readonly reasons: readonly string[] }

async function search(port: MessagePort, { blueprint, settings, start, bell }: EngineSetup): Promise<void> {
  const report = (message: EngineReport): void => port.postMessage(message)
  const separate: Separate = (...request) => {
    Atomics.store(bell, 0, 0)
    report({ type: 'separate', request })
    while (Atomics.load(bell, 0) === 0) Atomics.wait(bell, 0, 0)
    return receiveMessageOnPort(port)?.message as Constraint[]
  }
  // Without a cost step, no bound is rounded.
  const model = toEngineModel(settings.rootOnly ? { ...blueprint, costStep: 0 } : blueprint, separate)
  let reported = -Infinity
  const { bound, isProven, reasons } = solveModel(model, await loadHighs(), {
    settings,
    paths: start?.paths,
    poll: () => start?.cost ?? Infinity,
    onSolution: (solution) => report({ type: 'solution', solution }),
    onBound: (bound) => {
      if (bound > reported && bound < Infinity) report({ type: 'bound', bound: (reported = bound) })
    },
  })
  report({ type: 'done', bound, isProven, reasons })
}

if (parentPort) await search(parentPort, workerData)
