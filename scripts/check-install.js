// Installs Routebound into an empty folder, from `npm pack` or with --git from this repository's HEAD, and uses it there.
// Start it with the system's Node rather than through npm, whose scripts get the Node 24 of the checkout.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { checkPlan, checkServe } from './install-checks.js'

const root = join(dirname(fileURLToPath(import.meta.url)), '..')
const folder = mkdtempSync(join(tmpdir(), 'routebound-install-'))
const isWindows = process.platform === 'win32'

function npm(cwd, ...args) {
  const quoted = isWindows ? args.map((word) => `"${word}"`) : args
  execFileSync('npm', [...quoted, '--loglevel=error'], { cwd, stdio: ['ignore', 'ignore', 2], shell: isWindows })
}

function source() {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(root)}`
  npm(root, 'pack', '--pack-destination', folder)
  return join(folder, readdirSync(folder)[0])
}

try {
  const from = source()
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  npm(folder, 'install', '--prefer-offline', from)
  const installed = join(folder, 'node_modules/routebound')
  // On Windows the link is a batch file, which only a shell can start.
  const bin = isWindows ? join(installed, 'bin/routebound.js') : join(folder, 'node_modules/.bin/routebound')
  checkPlan([process.execPath, bin], installed, folder)
  await checkServe([process.execPath, bin], folder)
  console.error(`Installed from ${from}, the command and the library work under Node ${process.versions.node}.`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
