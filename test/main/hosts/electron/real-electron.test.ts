// Runs the checkout in real Electron and, if ROUTEBOUND_PACKAGED_APP names its executable, the packaged app too.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { _electron, chromium, type Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { electronBinary } from '../../../../scripts/electron-binary.js'
import type { Bridge } from '../../../../src-main/api/bridge.ts'
import { TINY_DAY, TINY_DAY_COST, transferred } from '../../support/days.ts'
import { folderWith, projectRoot } from '../../support/folders.ts'

const packagedApp = process.env.ROUTEBOUND_PACKAGED_APP
const executablePath = electronBinary()
const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY)
// Where installers are built, a missing binary is a failure.
const canRun = Boolean(packagedApp) || (executablePath !== null && hasDisplay)
if (!canRun) {
  const need = executablePath ? 'a display (try xvfb-run)' : 'its binary (npx install-electron)'
  process.stderr.write(`\n*** SKIPPED: REAL ELECTRON WAS NOT RUN. It needs ${need}. ***\n\n`)
}

/** Between them, these load SQLite, HiGHS, the solver's and the export's threads, the samples and the fonts. */
async function expectWorkingApp(page: Page): Promise<void> {
  await page.getByRole('button', { name: /Cornwall/ }).waitFor()
  expect(await page.evaluate(() => 'require' in globalThis || 'process' in globalThis)).toBe(false)

  const call = (method: string, request: object) =>
    page.evaluate(
      (sent) => (globalThis as unknown as { routebound: Bridge }).routebound.call(sent.method, sent.request),
      { method, request },
    )
  await call('importFiles', { into: { date: '2027-03-01' }, files: transferred(TINY_DAY) })
  await call('startPlan', { dayId: 1 })
  await expect
    .poll(() => call('getLatestPlan', { dayId: 1 }), { timeout: 60_000 })
    .toMatchObject({ value: { state: 'finished', result: { status: 'optimal', cost: TINY_DAY_COST, warnings: [] } } })
  expect(await call('exportPlan', { planId: 1, format: 'pdf' })).toMatchObject({
    value: { base64: expect.stringMatching(`^${btoa('%PDF-1')}`) },
  })
  expect(await call('makeBackup', {})).toMatchObject({ ok: true })
}

test.skipIf(!canRun)('real Electron shows the window, solves in a utility process and exports', async () => {
  expect(executablePath, "Electron's binary").not.toBeNull()
  const app = await _electron.launch({ executablePath: executablePath!, args: [projectRoot, '--data', folderWith()] })
  try {
    await expectWorkingApp(await app.firstWindow())
  } finally {
    await app.close()
  }
})

// The fuses switch off the Node inspector that Playwright's launcher needs, so this goes through Chromium's own port.
test.skipIf(!packagedApp)('so does the packaged app, which quits with its window', async () => {
  const app = spawn(resolve(packagedApp!), ['--remote-debugging-port=0', '--data', folderWith()])
  const exited = once(app, 'exit')
  try {
    const address = await new Promise<string>((found, fail) => {
      const said: string[] = []
      createInterface(app.stderr).on('line', (line) => {
        said.push(line)
        if (line.startsWith('DevTools listening on ')) found(line.split(' ').at(-1)!)
      })
      exited.then(() => fail(new Error(said.join('\n'))), fail)
    })
    const [context] = (await chromium.connectOverCDP(address)).contexts()
    const page = context.pages()[0] ?? (await context.waitForEvent('page'))
    await expectWorkingApp(page)
    await page.evaluate(() => void setTimeout(() => window.close()))
    expect(await exited).toEqual([0, null])
  } finally {
    app.kill('SIGKILL')
    await exited
  }
})
