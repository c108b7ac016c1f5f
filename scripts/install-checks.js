// What any installed Routebound must be able to do. `command` is the program and its first arguments. Runs on Node 20.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'

const TIMEOUT = 180_000

/** A proof needs the solver's threads and HiGHS, and the sheets need their fonts. */
export function checkPlan([program, ...first], packageFolder, cwd) {
  const day = join(packageFolder, 'resources/samples/cornwall')
  const args = [...first, 'plan', day, '--out', 'sheets', '--json', '--time-limit', '120']
  const { status, routes } = JSON.parse(execFileSync(program, args, { cwd, timeout: TIMEOUT, stdio: 'pipe' }))
  assert.deepEqual([status, routes.length > 0], ['optimal', true])
  assert.match(readFileSync(join(cwd, 'sheets/route-sheets.pdf'), 'latin1'), /^%PDF/)
}

/** Ends it with SIGKILL, which nothing that it started may outlive. */
export async function checkServe([program, ...first], cwd) {
  const args = [...first, 'serve', '--data', 'data', '--json']
  const host = spawn(program, args, { cwd, timeout: TIMEOUT, stdio: ['ignore', 'pipe', 'inherit'] })
  const ended = once(host.stdout, 'close').then(() => 'ended')
  try {
    const { value: line } = await createInterface(host.stdout)[Symbol.asyncIterator]().next()
    assert(line, '`serve` ended without printing its URL.')
    const { url } = JSON.parse(line)
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text())
    assert.equal((await fetch(new URL(script, url))).status, 200)
    const body = JSON.stringify({ sampleId: 'cornwall', date: '2027-03-01' })
    const reply = await (await fetch(`${url}api/openSample`, { method: 'POST', body })).json()
    assert(reply.value?.customerCount > 0, JSON.stringify(reply.failure))
  } finally {
    host.kill('SIGKILL')
  }
  // The output closes once the last process that shares it has gone.
  assert.equal(await Promise.race([ended, sleep(30_000, 'lives on', { ref: false })]), 'ended')
}
