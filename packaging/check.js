// Checks the installers' configuration without Electron's binary: electron-builder validates it and packs the Linux app
// around a placeholder, and the packed files then plan a day under Node.
import { extractAll } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { build, Platform } from 'electron-builder'
import assert from 'node:assert/strict'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkPlan, checkServe } from '../scripts/install-checks.js'

/** The mark by which the fuses are found in a binary, then their version, their number and their states. */
const PLACEHOLDER = `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\t101100011`
const FUSES_OFF = [
  'RunAsNode',
  'EnableNodeOptionsEnvironmentVariable',
  'EnableNodeCliInspectArguments',
  'GrantFileProtocolExtraPrivileges',
]
const FUSES_ON = ['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']

const root = join(import.meta.dirname, '..')
const scratch = mkdtempSync(join(tmpdir(), 'routebound-packaging-'))
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : []))

async function pack() {
  const electronDist = join(scratch, 'placeholder')
  mkdirSync(join(electronDist, 'resources'), { recursive: true })
  writeFileSync(join(electronDist, 'electron'), PLACEHOLDER)
  const config = {
    extends: join(import.meta.dirname, 'electron-builder.yml'),
    electronDist,
    directories: { output: scratch },
  }
  await build({ projectDir: root, targets: Platform.LINUX.createTarget('dir'), config, publish: 'never' })
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('-unpacked')),
  )
}

try {
  const packed = await pack()
  const wire = await getCurrentFuseWire(join(packed, 'routebound'))
  const statesOf = (fuses) => fuses.map((fuse) => String.fromCharCode(wire[FuseV1Options[fuse]])).join('')
  assert.deepEqual([statesOf(FUSES_OFF), statesOf(FUSES_ON)], ['0000', '11'])

  const app = join(scratch, 'app')
  extractAll(join(packed, 'resources/app.asar'), app)
  const native = filesIn(app).filter((name) => /\.(node|wasm)$/.test(name))
  assert.deepEqual(native.sort(), ['highs.wasm', `linux-${process.arch}.node`])
  const unpacked = filesIn(join(packed, 'resources/app.asar.unpacked'))
  assert(native.every((name) => unpacked.includes(name)))
  for (const path of ['out/main/electron.js', 'out/preload/preload.cjs', 'resources/icon.png'])
    assert(existsSync(join(app, path)), path)
  assert(!filesIn(app).includes('node'), "Node's own binary is packed.")

  const command = [process.execPath, join(app, 'out/main/cli.js')]
  checkPlan(command, app, scratch)
  await checkServe(command, scratch)
  console.error('The configuration is valid, the fuses are set, and the packed files plan a day and serve the window.')
} finally {
  rmSync(scratch, { recursive: true })
}
