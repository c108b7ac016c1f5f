import { Worker } from 'node:worker_threads'

/** A worker inherits Node's flags, and `--input-type`, which a program given as text has, would stop it from loading. */
export function startWorker(url: URL, workerData: unknown): Worker {
  const isGivenAsText = process.execArgv.some((flag) => flag.startsWith('--input-type'))
  return new Worker(url, { workerData, execArgv: isGivenAsText ? [] : undefined })
}
