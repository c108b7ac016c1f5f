import type { SolveOptions } from './protocol.ts'

export function validateOptions({
  threads = 1,
  timeLimitSeconds = 0,
  memoryMegabytes = 1,
}: SolveOptions<unknown>): void {
  if (!Number.isInteger(threads) || threads < 1) throw new RangeError('threads must be a whole number of at least 1.')
  if (!(timeLimitSeconds >= 0)) throw new RangeError('timeLimitSeconds must be a number of at least 0.')
  if (!(memoryMegabytes > 0)) throw new RangeError('memoryMegabytes must be a number above 0.')
}
