import { app, dialog } from 'electron'
import { mkdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { messageOf } from '../../api/faults.ts'
import { openBackend } from '../../handlers/backend.ts'
import { appPaths } from '../paths.ts'
import { connectWindow } from './ipc.ts'
import { installMenu } from './menu.ts'
import { PAGE_URL, registerPageScheme, servePage } from './page.ts'
import { launchUtilitySolver } from './utility-solver.ts'
import { createWindow } from './window.ts'

/** Before the single-instance lock is taken, since that lives in this folder. */
function applyDataFlag(): void {
  const { data } = parseArgs({ options: { data: { type: 'string' } }, strict: false }).values
  if (typeof data !== 'string') return
  mkdirSync(data, { recursive: true })
  app.setPath('userData', resolve(data))
}

async function open(): Promise<void> {
  const backend = openBackend({
    dataFolder: app.getPath('userData'),
    samplesFolder: appPaths.samples,
    launchSolver: launchUtilitySolver,
    offersRecovery: true,
  })
  servePage(backend)
  const window = createWindow()
  connectWindow(window, backend)
  installMenu(window)

  app.on('second-instance', () => {
    if (window.isDestroyed()) return
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    void backend.close().finally(() => app.exit(0))
  })
  await window.loadURL(PAGE_URL)
}

applyDataFlag()
if (app.requestSingleInstanceLock()) {
  app.enableSandbox()
  registerPageScheme()
  // Not awaited: Electron becomes ready only once this module has finished.
  app
    .whenReady()
    .then(open)
    .catch((error: unknown) => {
      dialog.showErrorBox('Routebound cannot start', messageOf(error))
      app.exit(2)
    })
} else app.quit()
