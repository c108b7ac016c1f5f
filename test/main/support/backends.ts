import { onTestFinished } from 'vitest'
import { type Client, connect } from '../../../src-main/api/client.ts'
import type { PlanProgress } from '../../../src-main/api/plan.ts'
import { openBackend } from '../../../src-main/handlers/backend.ts'
import { appPaths } from '../../../src-main/hosts/paths.ts'
import type { LaunchSolver, SolverListener } from '../../../src-main/solving/solver-run.ts'
import type { SolverRequest } from '../../../src-solver/run/protocol.ts'
import { folderWith } from './folders.ts'

/** A solver that says only what the test makes it say. It leaves when told to stop, unless it is `deaf`. */
export class ScriptedSolver {
  readonly requests: SolverRequest[] = []
  listener!: SolverListener
  killed = false
  deaf = false

  readonly launch: LaunchSolver = (listener) => {
    this.listener = listener
    return {
      send: (request) => {
        this.requests.push(request)
        if (request.type === 'stop' && !this.deaf) listener.onExit('exit code 0')
      },
      kill: () => void (this.killed = true),
    }
  }
}

export function backendFor(launchSolver = new ScriptedSolver().launch, dataFolder = folderWith(), more = {}) {
  const backend = openBackend({ dataFolder, samplesFolder: appPaths.samples, launchSolver, ...more })
  onTestFinished(() => backend.close())
  const api = connect({ ...backend, saveFile: () => Promise.reject(new Error('A backend has no dialogs.')) })
  return { backend, api, dataFolder }
}

export function nextPlan(api: Client, matches: (plan: PlanProgress) => boolean): Promise<PlanProgress> {
  return new Promise((resolve) => {
    const unsubscribe = api.onEvent((event) => {
      if (event.type !== 'plan' || !matches(event.plan)) return
      unsubscribe()
      resolve(event.plan)
    })
  })
}

export const hasEnded = ({ state }: PlanProgress) => state !== 'running'
export const hasRoutes = ({ result }: PlanProgress) => result.routes.length > 0
