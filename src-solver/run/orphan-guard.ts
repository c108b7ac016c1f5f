import { Worker } from 'node:worker_threads'

const WATCH = `
  const parent = require('node:worker_threads').workerData
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), 500)`

/** Most runs are over sooner, and are spared the thread. */
const DELAY_MS = 1000

/**
 * Ends this process once its parent is gone, from a thread of its own, since a main thread that is stuck hears of nothing.
 * Windows never gives a process another parent, but ends a forked child with its own.
 */
export function endWithParent(): void {
  if (process.platform === 'win32') return
  const workerData = process.ppid
  setTimeout(
    () => new Worker(WATCH, { eval: true, workerData, execArgv: [] }).on('error', () => {}).unref(),
    DELAY_MS,
  ).unref()
}
