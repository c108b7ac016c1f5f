import { inspect } from 'node:util'

/** A fault in a model, a start or the options. The message names the place and says what is allowed there. */
export class ModelError extends Error {
  override name = 'ModelError'
}

/** Sums of a few of these still fit the kernel's 32-bit lanes. */
export const LARGEST_LEVEL = 250_000_000
/** The LP solver takes larger numbers for infinite, or loses the small ones beside them. */
const LARGEST_NUMBER = 1e12

export function refuse(place: string, value: unknown, wanted: string): never {
  const shown = inspect(value, { depth: 0, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 40 })
  throw new ModelError(`${place} is ${shown}, but must be ${wanted}.`)
}

export function requireNumber(place: string, value: number): number {
  if (typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER) return value
  return refuse(place, value, 'a number from -1e12 to 1e12')
}

export function requireWhole(place: string, value: number, least = -LARGEST_LEVEL, most = LARGEST_LEVEL): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value
  return refuse(place, value, `a whole number from ${least} to ${most}`)
}

export function requireType<Value>(place: string, value: Value, type: 'boolean' | 'function'): Value {
  return typeof value === type ? value : refuse(place, value, `a ${type}`)
}

export function requireList<Item>(place: string, value: readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? value : refuse(place, value, 'a list')
}

/** A misspelt option would otherwise drop a rule without a word. */
export function requireOptions<Options extends object>(
  place: string,
  options: Options,
  known: readonly (keyof Options)[],
): Options {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    refuse(place, options, `an object with some of ${known.join(', ')}`)
  const unknown = Object.keys(options).find((key) => !known.includes(key as keyof Options))
  if (unknown === undefined) return options
  throw new ModelError(`${place} has "${unknown}", which is not known. Use ${known.join(', ')}.`)
}

/** `parts` are the only ones that may stand here. */
export function requirePart<Part extends { readonly index: number }>(
  place: string,
  part: Part,
  parts: readonly Part[],
  wanted: string,
): Part {
  return part && parts[part.index] === part ? part : refuse(place, part, wanted)
}
