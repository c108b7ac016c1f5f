// How long 5,000 stops take from the file to the day on show, and whether the preview stalls, in Chromium on the built app.
import type { FileChooser, Page } from 'playwright-core'
import { germanLists } from './german-list.ts'
import { printRow, printTarget } from './table.ts'
import { inWindow, scroll, stallsDuring } from './window-watch.ts'

const STOPS = 5000
const MOST_SECONDS = 2
const MILLISECONDS_TO_FIND_THE_FILE = 1500
const WAITS = ['pick to preview', 'click to day']

// Locators by role walk the whole page on its main thread, which would count as a stall; these are by selector.
function steps(chooser: FileChooser, name: string, bytes: Uint8Array): Record<string, () => Promise<unknown>> {
  const page = chooser.page()
  const shown = (selector: string, text: string): ReturnType<Page['waitForFunction']> =>
    page.waitForFunction(([css, part]) => document.querySelector(css)?.textContent?.includes(part), [selector, text])
  return {
    async 'pick to preview'() {
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) })
      await shown('dialog footer', 'Adds 5,000')
    },
    scroll: () => scroll(page.locator('.preview-grid')),
    async 'change a unit'() {
      await page.locator('[aria-label="Unit of “Dauer”"]').selectOption('s')
      await shown('.preview-grid .head', '0.1 min')
    },
    async 'click to day'() {
      await page.locator('dialog footer .primary').click()
      await shown('[role=tablist]', '5,000')
    },
  }
}

export async function benchImport(): Promise<void> {
  for (const [name, bytes] of Object.entries(germanLists(STOPS))) {
    printRow(name, 'seconds', 'worst ms')
    await inWindow(async ({ page }) => {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.locator('.button.primary').click()])
      await page.waitForTimeout(MILLISECONDS_TO_FIND_THE_FILE)
      let waited = 0
      for (const [step, action] of Object.entries(steps(chooser, name, bytes))) {
        const { stalls, seconds } = await stallsDuring(page, action)
        printRow(step, seconds.toFixed(2), Math.max(0, ...stalls) || null)
        if (WAITS.includes(step)) waited += seconds
      }
      printTarget('seconds to the preview and on to the day', waited, MOST_SECONDS)
    })
  }
}
