import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { childrenOf } from '../../main/support/processes.ts'

const BUILT_CLI = join(import.meta.dirname, '../../../out/main/cli.js')

export interface Host {
  readonly url: string
  readonly pid: number
  killSolver(): void
  stop(signal?: NodeJS.Signals): Promise<void>
}

/** Runs the built `routebound serve` on a data folder. */
export async function startHost(dataFolder: string, flags: readonly string[] = [], env = process.env): Promise<Host> {
  const host = spawn(process.execPath, [BUILT_CLI, 'serve', '--data', dataFolder, ...flags], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let complaints = ''
  host.stderr.on('data', (text) => (complaints += text))
  const exited = once(host, 'exit')
  for await (const line of createInterface(host.stdout)) {
    const url = /http:\/\/\S+/.exec(line)?.[0]
    if (!url) continue
    return {
      url,
      pid: host.pid!,
      killSolver: () => void process.kill(childrenOf(host.pid!)[0], 'SIGKILL'),
      async stop(signal) {
        host.kill(signal)
        await exited
      },
    }
  }
  throw new Error(`The host ended without printing its URL. Is the app built?\n${complaints}`)
}
