import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Client, connect } from '../src-main/api/client.ts'
import { openBackend } from '../src-main/handlers/backend.ts'
import { forkSolver } from '../src-main/hosts/fork-solver.ts'
import { appPaths } from '../src-main/hosts/paths.ts'

export async function inScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'routebound-bench-'))
  return use(folder).finally(() => rmSync(folder, { recursive: true }))
}

/** The api within this process, so that its time and memory can be read. */
export async function inBackend<Result>(dataFolder: string, use: (api: Client) => Promise<Result>): Promise<Result> {
  const backend = openBackend({ dataFolder, samplesFolder: appPaths.samples, launchSolver: forkSolver })
  const noDialogs = (): Promise<never> => Promise.reject(new Error('A backend has no dialogs.'))
  return use(connect({ ...backend, saveFile: noDialogs, print: noDialogs })).finally(() => backend.close())
}
