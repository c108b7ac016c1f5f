import { type BrowserWindow, dialog, Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '../../api/contract.ts'
import { messageOf } from '../../api/faults.ts'
import { chooseFilesToImport } from './dialogs.ts'
import { sendEvent } from './ipc.ts'

export function installMenu(window: BrowserWindow): void {
  const isMac = process.platform === 'darwin'
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => sendEvent(window, { type: 'menu', command }),
  })
  /** The page listens for these keys itself, and the menu only shows them. */
  const withPageKey = (label: string, command: MenuCommand, accelerator: string): Item => ({
    ...item(label, command, accelerator),
    registerAccelerator: false,
  })
  const separator: Item = { type: 'separator' }

  async function importFiles(): Promise<void> {
    try {
      const files = await chooseFilesToImport(window)
      if (files.length > 0) sendEvent(window, { type: 'files-chosen', files })
    } catch (error) {
      dialog.showErrorBox('The file could not be read', messageOf(error))
    }
  }

  const file: Item[] = [
    item('New Day…', 'new-day', 'CmdOrCtrl+N'),
    item('Copy This Day…', 'copy-day'),
    { label: 'Import…', accelerator: 'CmdOrCtrl+O', click: importFiles },
    separator,
    withPageKey('Print Route Sheets…', 'print', 'CmdOrCtrl+P'),
    {
      label: 'Export',
      submenu: [
        item('Route Sheets (PDF)…', 'export-pdf', 'CmdOrCtrl+E'),
        item('Workbook (Excel)…', 'export-xlsx'),
        item('All Stops (CSV)…', 'export-csv', 'CmdOrCtrl+Shift+E'),
        item('For a Satnav (GPX)…', 'export-gpx'),
        item('For Map Software (GeoJSON)…', 'export-geojson'),
        separator,
        item("The Day's Files (ZIP)…", 'export-day'),
      ],
    },
    separator,
    item('Settings…', 'settings', 'CmdOrCtrl+,'),
    item('Backups…', 'backups'),
    separator,
    { role: isMac ? 'close' : 'quit' },
  ]
  const edit: Item[] = [
    withPageKey('Undo', 'undo', 'CmdOrCtrl+Z'),
    withPageKey('Redo', 'redo', isMac ? 'Shift+Cmd+Z' : 'Ctrl+Y'),
    separator,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
  ]
  const plan: Item[] = [
    withPageKey('Plan', 'plan', 'CmdOrCtrl+Enter'),
    item('Stop', 'stop', 'CmdOrCtrl+.'),
    separator,
    item('Plans…', 'plans'),
    item('Solver Detail…', 'solver-detail'),
  ]
  const view: Item[] = [{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'togglefullscreen' }]
  const shortcuts = item('Keyboard Shortcuts', 'shortcuts', 'F1')
  const shared: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&Plan', submenu: plan },
    { label: '&View', submenu: view },
  ]
  const template: Item[] = isMac
    ? [{ role: 'appMenu' }, ...shared, { role: 'windowMenu' }, { role: 'help', submenu: [shortcuts] }]
    : [...shared, { label: '&Help', submenu: [shortcuts, { role: 'about' }] }]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
