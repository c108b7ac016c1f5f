import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium, type Browser, type Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { AppWindow } from '../pages/app-window.ts'
import { findChromium } from './chromium.ts'
import { startHost, type Host } from './host.ts'

const PATIENCE = 30_000

export interface Session {
  readonly app: AppWindow
  killSolver(): void
  /** Ends the host, and opens a new one on the same data, which `meanwhile` may change. */
  restart(meanwhile?: (dataFolder: string) => void): Promise<void>
}

/** Retries until the expectation holds, since the window answers in its own time. */
export function eventually<Value>(read: () => Promise<Value>): ReturnType<typeof expect.poll<Value>> {
  return expect.poll(read, { timeout: PATIENCE })
}

/** Collects what must never happen: a script error, a breach of the content policy, a request to the internet. */
async function watchForTrouble(page: Page): Promise<string[]> {
  const trouble: string[] = []
  page.on('pageerror', (error) => trouble.push(String(error)))
  page.on('console', (message) => {
    // Refused input and a stopped host are logged as failed loads.
    if (message.type() === 'error' && !message.text().startsWith('Failed to load')) trouble.push(message.text())
  })
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(`Policy forbids ${event.blockedURI}`)),
  )
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => {
      trouble.push(`Requested ${route.request().url()}`)
      return route.abort()
    },
  )
  // The host would fetch these from the internet, so they never reach it.
  await page.route('**/tiles/**', (route) => route.fulfill({ status: 404 }))
  return trouble
}

/** Returns this file's `test`: each one gets a window on a host of its own, with an empty workspace. */
export function windowTests(): (name: string, walk: (session: Session) => Promise<void>) => void {
  const executablePath = findChromium()
  let browser: Browser
  if (executablePath) {
    beforeAll(async () => void (browser = await chromium.launch({ executablePath })))
    afterAll(() => browser.close())
  }

  return (name, walk) =>
    test.skipIf(!executablePath)(name, async ({ onTestFinished }) => {
      const dataFolder = mkdtempSync(join(tmpdir(), 'routebound-e2e-'))
      let host: Host = await startHost(dataFolder)
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' })
      onTestFinished(async () => {
        await page.close()
        await host.stop()
        rmSync(dataFolder, { recursive: true })
      })
      page.setDefaultTimeout(PATIENCE)
      const trouble = await watchForTrouble(page)
      await page.goto(host.url)
      await walk({
        app: new AppWindow(page),
        killSolver: () => host.killSolver(),
        async restart(meanwhile) {
          await page.goto('about:blank')
          await host.stop()
          meanwhile?.(dataFolder)
          host = await startHost(dataFolder, ['--recover'])
          await page.goto(host.url)
        },
      })
      expect(trouble).toEqual([])
    })
}
