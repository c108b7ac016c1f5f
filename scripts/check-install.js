// Installs Routebound into an empty folder, from `npm pack` or with --git from this repository's HEAD, and uses it there.
// Start it with the system's Node rather than through npm, whose scripts get the Node 24 of the checkout.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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

/** As a program in the folder sees it, on this Node. */
function checkLibrary(installed) {
  const run = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', timeout: 120_000 })
  copyFileSync(join(installed, 'docs/examples/deliveries.mjs'), join(folder, 'deliveries.mjs'))
  assert.match(run('deliveries.mjs'), /^optimal 75\s/)
  const program = `
    import { planDay } from 'routebound/solver'
    const { status, warnings } = await planDay('node_modules/routebound/resources/samples/cornwall')
    console.log(status, ...warnings)`
  assert.equal(run('--input-type=module', '--eval', program).trim(), 'optimal')
  const { exports } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
  for (const entry of ['./engine', './solver']) assert(existsSync(join(installed, exports[entry].types)), entry)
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
  checkLibrary(installed)
  console.error(`Installed from ${from}, the command and the library work under Node ${process.versions.node}.`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
