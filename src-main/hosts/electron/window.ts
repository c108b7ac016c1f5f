import { BrowserWindow, dialog, shell } from 'electron'
import { appPaths } from '../paths.ts'
import { PAGE_URL } from './page.ts'

/** The credits on the map. No other link leaves the app. */
const OUTSIDE_LINKS = ['https://www.openstreetmap.org/copyright', 'https://leafletjs.com/']

const REPEAT_MILLISECONDS = 30_000

function openIfCredit(url: string): void {
  if (OUTSIDE_LINKS.includes(url)) shell.openExternal(url).catch(console.error)
}

/** Hidden and empty; the caller loads the page once the api is listening. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Routebound',
    icon: appPaths.icon,
    width: 1360,
    height: 860,
    minWidth: 1000,
    minHeight: 620,
    show: false,
    webPreferences: {
      preload: appPaths.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  })
  window.once('ready-to-show', () => window.show())
  // The days and the run are in this process, so a page that crashed loses nothing by loading again.
  let crashedAt = -Infinity
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return
    const isRepeat = performance.now() - crashedAt < REPEAT_MILLISECONDS
    crashedAt = performance.now()
    if (isRepeat)
      dialog.showErrorBox('The window keeps failing', `Your days are saved. Start Routebound again (${reason}).`)
    else setImmediate(() => window.isDestroyed() || window.webContents.reload())
  })
  window.webContents.setWindowOpenHandler(({ url }) => {
    openIfCredit(url)
    return { action: 'deny' }
  })
  window.webContents.on('will-navigate', (event) => {
    if (event.url === PAGE_URL) return
    event.preventDefault()
    openIfCredit(event.url)
  })
  return window
}
