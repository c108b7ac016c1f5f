import { utilityProcess } from 'electron'
import type { LaunchSolver } from '../../solving/solver-run.ts'
import { appPaths } from '../paths.ts'

/** Electron does not promise that a child's last message arrives before its `exit` event. */
const MILLISECONDS_FOR_LAST_MESSAGE = 250

/** Only after the app is ready. */
export const launchUtilitySolver: LaunchSolver = (listener) => {
  const child = utilityProcess.fork(appPaths.solver, [], { serviceName: 'Routebound solver' })
  child.on('message', listener.onReply)
  // `exit` follows. Without a listener, the emitter would throw in the main process.
  child.on('error', (type, location) => console.error(`Solver: ${type} in ${location}`))
  child.on('exit', (code) => setTimeout(() => listener.onExit(`exit code ${code}`), MILLISECONDS_FOR_LAST_MESSAGE))
  return {
    send: (request) => child.postMessage(request),
    // A child has no pid until it has spawned, and cannot be killed before.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  }
}
