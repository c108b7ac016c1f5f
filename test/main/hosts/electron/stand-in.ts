// A stand-in for the `electron` module. It enforces the rules of Electron that hosts most often break.
import { fork } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runInNewContext } from 'node:vm'
import type {
  BrowserWindowConstructorOptions,
  CustomScheme,
  MenuItemConstructorOptions,
  WebContentsPrintOptions,
} from 'electron'
import { vi } from 'vitest'
import type { Bridge } from '../../../../src-main/api/bridge.ts'

const ready = Promise.withResolvers<void>()
let isReady = false
const paths = new Map([['documents', '/documents']])
const schemes = new Map<string, ((request: Request) => Promise<Response>) | null>()
const ipcHandlers = new Map<string, (event: object, ...args: unknown[]) => unknown>()

function requireReady(expected: boolean, what: string) {
  if (isReady !== expected) throw new Error(`${what} is only allowed ${expected ? 'after' : 'before'} "ready".`)
}

export const control = {
  loaded: Promise.withResolvers<BrowserWindow>(),
  menu: [] as MenuItemConstructorOptions[],
  becomeReady() {
    isReady = true
    ready.resolve()
  },
  fetch: (url: string) => schemes.get(new URL(url).protocol.slice(0, -1))!(new Request(url)),
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => ready.promise,
  requestSingleInstanceLock: vi.fn(() => true),
  enableSandbox: vi.fn(() => requireReady(false, 'enableSandbox')),
  getPath: (name: string) => paths.get(name),
  setPath: (name: string, path: string) => paths.set(name, path),
  quit: () => app.emit('will-quit', { preventDefault() {} }),
  exit: vi.fn(),
})

export const protocol = {
  registerSchemesAsPrivileged(list: CustomScheme[]) {
    requireReady(false, 'registerSchemesAsPrivileged')
    for (const { scheme, privileges } of list) if (privileges?.standard) schemes.set(scheme, null)
  },
  handle(scheme: string, handler: (request: Request) => Promise<Response>) {
    requireReady(true, 'protocol.handle')
    if (!schemes.has(scheme)) throw new Error('Relative URLs need a standard scheme.')
    schemes.set(scheme, handler)
  },
}

export const ipcMain = { handle: ipcHandlers.set.bind(ipcHandlers) }
export const net = { fetch: vi.fn() }
export const shell = { openExternal: vi.fn() }
export const dialog = {
  showOpenDialog: vi.fn(),
  showSaveDialog: vi.fn(),
  showErrorBox: (title: string, text: string) => control.loaded.reject(new Error(`${title}: ${text}`)),
}
export const Menu = {
  buildFromTemplate: (template: MenuItemConstructorOptions[]) => template,
  setApplicationMenu: (menu: MenuItemConstructorOptions[]) => (control.menu = menu),
}
export const session = {
  defaultSession: {
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    setSpellCheckerLanguages: vi.fn(),
  },
}

export const utilityProcess = {
  fork(entry: string) {
    requireReady(true, 'utilityProcess.fork')
    const execArgv = ['--import', pathToFileURL(join(import.meta.dirname, 'parent-port.ts')).href]
    const child = fork(entry, { execArgv, serialization: 'advanced' })
    return Object.assign(child, { postMessage: (message: object) => child.send(message, () => {}) })
  },
}

export class BrowserWindow extends EventEmitter {
  readonly options: BrowserWindowConstructorOptions
  readonly frame = { url: '', parent: null as object | null }
  readonly #ipcRenderer = Object.assign(new EventEmitter(), {
    invoke: async (channel: string, ...args: unknown[]) => {
      const event = { sender: this.webContents, senderFrame: this.frame }
      return structuredClone(await ipcHandlers.get(channel)!(event, ...structuredClone(args)))
    },
  })
  readonly webContents = Object.assign(new EventEmitter(), {
    send: (channel: string, message: unknown): unknown => this.#ipcRenderer.emit(channel, {}, structuredClone(message)),
    setWindowOpenHandler: vi.fn(),
    reload: vi.fn(),
    print: vi.fn<(options: WebContentsPrintOptions, answer: (success: boolean, reason: string) => void) => void>(),
  })
  /** What the preload exposed to the page. */
  readonly page: Record<string, Bridge> = {}
  readonly focus = vi.fn()
  readonly isMinimized = () => false
  readonly isDestroyed = () => false

  constructor(options: BrowserWindowConstructorOptions) {
    super()
    requireReady(true, 'BrowserWindow')
    this.options = options
  }

  /** A sandboxed preload is a plain script that can require only `electron`. */
  async loadURL(url: string) {
    this.frame.url = url
    const contextBridge = { exposeInMainWorld: (name: string, bridge: Bridge) => (this.page[name] = bridge) }
    const require = (name: string) => {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}.`)
      return { contextBridge, ipcRenderer: this.#ipcRenderer }
    }
    runInNewContext(readFileSync(this.options.webPreferences!.preload!, 'utf8'), { require })
    control.loaded.resolve(this)
  }
}
