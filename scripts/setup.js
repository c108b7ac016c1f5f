// Brings a checkout up to date: packages, the pricing kernel, with --build the app, and with --types the library's types.
// --packaging adds the tools that build installers.
// It runs on the system's Node 20 before anything is installed, and writes only to standard error.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

// The install below runs this script again, as `prepare`.
if (process.env.ROUTEBOUND_IS_INSTALLING) process.exit()
process.chdir(join(dirname(fileURLToPath(import.meta.url)), '..'))

const isWindows = process.platform === 'win32'
const bundledNode = join('node_modules', 'node', 'bin', isWindows ? 'node.exe' : 'node')

function run(command, args, options = {}) {
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options })
  if (status !== 0) {
    console.error(`Set-up stopped: "${command} ${args.join(' ')}" failed. Mend what it reports above and try again.`)
    process.exit(1)
  }
}

function npm(...args) {
  // `npm pack --dry-run` and `npm install --global` hand their flags down to this.
  const flags = ['--no-dry-run', '--no-global', '--include=dev', '--loglevel=error']
  run('npm', [...args, ...flags], { shell: isWindows, env: { ...process.env, ROUTEBOUND_IS_INSTALLING: '1' } })
}

function fingerprint(paths, hash = createHash('sha256')) {
  for (const path of paths.filter(existsSync)) {
    if (statSync(path).isDirectory()) {
      const children = readdirSync(path).map((name) => join(path, name))
      fingerprint(children.sort(), hash)
    } else hash.update(path).update(readFileSync(path))
  }
  return hash
}

function whenStale({ name, inputs, output, make }) {
  const stamp = join('node_modules', '.cache', 'routebound', name)
  const wanted = fingerprint(inputs).digest('hex')
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return
  console.error(`Preparing the ${name}...`)
  make()
  mkdirSync(dirname(stamp), { recursive: true })
  writeFileSync(stamp, wanted)
}

whenStale({
  name: 'packages',
  inputs: ['package-lock.json'],
  output: bundledNode,
  make: () => npm('install', '--no-save', '--prefix', '.'),
})
if (process.argv.includes('--packaging')) {
  whenStale({
    name: 'packaging tools',
    inputs: ['packaging/package-lock.json'],
    output: 'packaging/node_modules/electron-builder',
    make: () => npm('ci', '--ignore-scripts', '--prefix', 'packaging'),
  })
}
whenStale({
  name: 'kernel',
  inputs: ['src-solver/engine/pricing/kernel', 'scripts/build-kernel.js', 'package-lock.json'],
  output: 'src-solver/engine/pricing/kernel.generated.ts',
  make: () => run(bundledNode, ['scripts/build-kernel.js']),
})
if (process.argv.includes('--build')) {
  whenStale({
    name: 'app',
    inputs: ['src-solver', 'src-main', 'src-renderer', 'resources', 'electron.vite.config.ts', 'package-lock.json'],
    output: 'out/main/cli.js',
    make: () => run(bundledNode, ['node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel', 'warn']),
  })
}
if (process.argv.includes('--types')) {
  whenStale({
    name: 'types',
    inputs: ['src-solver', 'src-main', 'tsconfig.library.json', 'package-lock.json'],
    output: 'out/types',
    make: () => {
      rmSync('out/types', { recursive: true, force: true })
      run(bundledNode, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json'])
    },
  })
}
