// Stated in docs/day-files.md.
import { InputError } from './faults.ts'

const MEGABYTE = 1024 * 1024

export const LARGEST_FILE_BYTES = 128 * MEGABYTE
/** Files travel as base64, a third larger. */
export const LARGEST_REQUEST_BYTES = 192 * MEGABYTE
export const MOST_ROWS = 20_000
export const MOST_COLUMNS = 200
export const MOST_MATRIX_PLACES = 1_500
export const MOST_PLANNED_PLACES = 6_000

export function requireReadableSize(file: string, bytes: number): void {
  if (bytes <= LARGEST_FILE_BYTES) return
  throw new InputError({
    file,
    problem: `The file has ${Math.ceil(bytes / MEGABYTE)} MB; the limit is ${LARGEST_FILE_BYTES / MEGABYTE} MB.`,
    remedy: "Save only this day's rows.",
  })
}

export function requireRequestSize(bytes: number): void {
  if (bytes <= LARGEST_REQUEST_BYTES) return
  throw new InputError({
    problem: `The request has ${Math.ceil(bytes / MEGABYTE)} MB; the limit is ${LARGEST_REQUEST_BYTES / MEGABYTE} MB.`,
    remedy: 'Import the files one at a time.',
  })
}
