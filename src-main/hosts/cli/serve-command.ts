import { spawn } from 'node:child_process'
import { InputError } from '../../api/faults.ts'
import { type Backend, openBackend } from '../../handlers/backend.ts'
import { UnusableWorkspace } from '../../store/storage-faults.ts'
import { startBrowserHost } from '../browser/server.ts'
import { forkSolver } from '../fork-solver.ts'
import { appPaths, defaultDataFolder } from '../paths.ts'

export interface ServeFlags {
  readonly port?: number
  readonly data?: string
  readonly open?: boolean
  readonly recover?: boolean
  readonly json?: boolean
}

export async function serve({ port = 0, data = defaultDataFolder(), open, recover, json }: ServeFlags): Promise<void> {
  const backend = backendOn(data, recover)
  try {
    const site = { folder: appPaths.renderer, allowsOnlineTiles: backend.allowsOnlineTiles, fetch }
    const host = await startBrowserHost(backend, site, port)
    const told = new Promise((resolve) =>
      ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, resolve)),
    )
    console.log(json ? JSON.stringify({ url: host.url }) : host.url)
    console.error(`Routebound is running at the link above, with its workspace in ${data}. Press Ctrl-C to quit.`)
    if (open) openInBrowser(host.url)
    await told
    await host.close()
  } finally {
    await backend.close()
  }
}

function backendOn(dataFolder: string, offersRecovery?: boolean): Backend {
  try {
    return openBackend({ dataFolder, samplesFolder: appPaths.samples, launchSolver: forkSolver, offersRecovery })
  } catch (error) {
    if (!(error instanceof UnusableWorkspace)) throw error
    const [fault] = error.faults
    throw new InputError({ ...fault, remedy: `${fault.remedy} To choose one in the window, add --recover.` })
  }
}

function openInBrowser(url: string): void {
  const opener = process.platform === 'win32' ? 'explorer' : process.platform === 'darwin' ? 'open' : 'xdg-open'
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started. Open the link yourself.'))
    .unref()
}
