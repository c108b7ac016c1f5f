import { closeSync, fsyncSync, openSync } from 'node:fs'

/** Before a rename, so that a power cut cannot leave the final name on half a file. */
export function flushFile(path: string): void {
  const descriptor = openSync(path, 'r+')
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}
