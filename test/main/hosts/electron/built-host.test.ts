// Loads the built main and preload against a stand-in for Electron. The solver process is the real one.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { MenuItemConstructorOptions } from 'electron'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { type Client, connect } from '../../../../src-main/api/client.ts'
import type { ApiEvent } from '../../../../src-main/api/contract.ts'
import { hasEnded, nextPlan } from '../../support/backends.ts'
import { TINY_DAY, TINY_DAY_COST, transferred } from '../../support/days.ts'
import { folderWith, projectRoot } from '../../support/folders.ts'
import { app, type BrowserWindow, control, dialog, net, session, shell } from './stand-in.ts'

vi.mock('electron', () => import('./stand-in.ts'))
// The app starts once, and the tests look at the calls it made then.
vi.setConfig({ clearMocks: false })

const dataFolder = mkdtempSync(join(tmpdir(), 'routebound-'))
let window: BrowserWindow
let api: Client

beforeAll(async () => {
  app.setPath('userData', dataFolder)
  const { main } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
  // As in Electron, "ready" comes only after the entry module has finished.
  await import(join(projectRoot, main))
  control.becomeReady()
  window = await control.loaded.promise
  api = connect(window.page.routebound)
})

afterAll(async () => {
  app.emit('window-all-closed')
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(0), { timeout: 30_000 })
  rmSync(dataFolder, { recursive: true })
})

test('takes a day from import to a saved PDF', async () => {
  const files = reactive(transferred(TINY_DAY))
  const { day } = await api.call('importFiles', { into: { date: '2027-03-01' }, files })
  const ended = nextPlan(api, hasEnded)
  const { id: planId } = await api.call('startPlan', { dayId: day.id, timeLimitSeconds: 10 })
  expect(await ended).toMatchObject({ state: 'finished', result: { status: 'optimal', cost: TINY_DAY_COST } })

  const filePath = join(folderWith(), 'sheets.pdf')
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' }).mockResolvedValueOnce({ filePath })
  const sheets = await api.call('exportPlan', { planId, format: 'pdf' })
  expect([await api.saveFile(sheets), await api.saveFile(sheets)]).toEqual([false, true])
  expect(readFileSync(filePath, 'latin1')).toMatch(/^%PDF/)
})

test('printing opens the dialog for the paper, and only a real failure is an error', async () => {
  const { print } = window.webContents
  print.mockImplementationOnce((_, answer) => answer(true, ''))
  await api.print('Letter')
  expect(print.mock.lastCall?.[0]).toEqual({
    pageSize: 'Letter',
    margins: { marginType: 'none' },
    printBackground: true,
  })
  print.mockImplementationOnce((_, answer) => answer(false, 'Print job canceled'))
  await api.print('A4')
  print.mockImplementationOnce((_, answer) => answer(false, 'Invalid printer settings'))
  await expect(api.print('A4')).rejects.toThrow(/Invalid printer settings.*export the sheets as PDF/)
})

test("a road map's path goes from the dialog to the main process", async () => {
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] })
  expect(await api.chooseRoadMap()).toBe(false)
  dialog.showOpenDialog.mockResolvedValueOnce({
    filePaths: [join(folderWith({ 'bad.osm.pbf': 'no map' }), 'bad.osm.pbf')],
  })
  expect(await api.chooseRoadMap()).toBe(true)
  await expect
    .poll(async () => (await api.call('getRoadMap', {})).failure, { timeout: 30_000 })
    .toContain('bad.osm.pbf')
})

test('the window is sandboxed and sees only the bridge', () => {
  expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })
  expect(Object.keys(window.page.routebound).sort()).toEqual(['call', 'chooseRoadMap', 'onEvent', 'print', 'saveFile'])
  const allowed = ['contextIsolation', 'nodeIntegration', 'preload', 'sandbox', 'spellcheck', 'webviewTag']
  expect(Object.keys(window.options.webPreferences!).sort()).toEqual(allowed)
  expect([window.options.webPreferences!.webviewTag, app.enableSandbox.mock.calls.length]).toEqual([false, 1])
  const grant = vi.fn()
  session.defaultSession.setPermissionRequestHandler.mock.calls[0][0](window.webContents, 'geolocation', grant)
  expect(grant).toHaveBeenCalledWith(false)
})

test('the page and all that it links load without a server or a network', async () => {
  const page = await control.fetch(window.frame.url)
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self'")
  const links = [...(await page.text()).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, link]) => link)
  expect(links.length).toBeGreaterThan(0)
  for (const link of links) expect((await control.fetch(new URL(link, window.frame.url).href)).status).toBe(200)
  expect((await control.fetch(`${window.frame.url}tiles/1/1/1.png`)).status).toBe(403)
  expect(net.fetch).not.toHaveBeenCalled()
})

test('the window goes nowhere else, and no other page may call the api', async () => {
  const url = 'https://example.test/'
  const preventDefault = vi.fn()
  window.webContents.emit('will-navigate', { url, preventDefault })
  expect(preventDefault).toHaveBeenCalled()
  expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]({ url })).toEqual({ action: 'deny' })
  expect(shell.openExternal).not.toHaveBeenCalled()

  const own = { ...window.frame }
  for (const foreign of [{ url }, { parent: {} }]) {
    Object.assign(window.frame, foreign)
    for (const call of [() => api.call('listDays', {}), () => api.print('A4'), api.chooseRoadMap])
      await expect(call()).rejects.toThrow('own page')
    Object.assign(window.frame, own)
  }
})

test('the menu reaches the page', async () => {
  const events: ApiEvent[] = []
  api.onEvent((event) => events.push(event))
  const itemsIn = (menu: MenuItemConstructorOptions[]): MenuItemConstructorOptions[] =>
    menu.flatMap((item) => (Array.isArray(item.submenu) ? itemsIn(item.submenu) : item))
  const items = itemsIn(control.menu)
  const keys = items.flatMap(({ accelerator }) => accelerator ?? [])
  expect(new Set(keys).size).toBe(keys.length)
  const click = (label: string) => (items.find((item) => item.label === label)!.click as () => unknown)()
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [join(folderWith({ 'a.csv': 'id\n1' }), 'a.csv')] })

  for (const label of ['Plan', 'Undo', 'Print Route Sheets…', 'Workbook (Excel)…']) click(label)
  await click('Import…')
  expect(events).toEqual([
    ...['plan', 'undo', 'print', 'export-xlsx'].map((command) => ({ type: 'menu', command })),
    { type: 'files-chosen', files: transferred({ 'a.csv': 'id\n1' }) },
  ])
})

test('a page that crashed is loaded again, but not over and over', async () => {
  const showErrorBox = vi.spyOn(dialog, 'showErrorBox').mockImplementation(() => {})
  for (let crashes = 0; crashes < 2; crashes++) window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
  await vi.waitFor(() => expect(window.webContents.reload).toHaveBeenCalledOnce())
  expect(showErrorBox).toHaveBeenCalledExactlyOnceWith('The window keeps failing', expect.stringContaining('saved'))
})

test('a second launch raises the first window', () => {
  app.emit('second-instance')
  expect(app.requestSingleInstanceLock).toHaveBeenCalled()
  expect(window.focus).toHaveBeenCalled()
})
