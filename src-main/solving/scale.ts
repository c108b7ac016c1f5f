/** Turns a dispatcher's decimals into the solver's whole numbers: solver units = value × factor. */
export interface Scale {
  readonly factor: number
  /** False when some value had more decimals than the solver's range leaves room for. */
  readonly exact: boolean
}

/** Forgives what binary fractions add: 1.1 × 100 is 110.00000000000001. */
function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= 1e-9 + Math.abs(value) * 1e-15
}

export const roundUp = (value: number): number => (isWhole(value) ? Math.round(value) : Math.ceil(value))
export const roundDown = (value: number): number => (isWhole(value) ? Math.round(value) : Math.floor(value))

/** The first of the factors that makes all values whole, or else the last. */
export function chooseScale(lists: readonly ArrayLike<number>[], factors: readonly number[]): Scale {
  const makesWhole = (factor: number, values: ArrayLike<number>): boolean => {
    if (values instanceof Int32Array && Number.isInteger(factor)) return true
    for (let index = 0; index < values.length; index++) if (!isWhole(values[index] * factor)) return false
    return true
  }
  const factor = factors.find((candidate) => lists.every((values) => makesWhole(candidate, values)))
  return { factor: factor ?? factors[factors.length - 1], exact: factor !== undefined }
}

/** 1, 10, 100 and so on up to `largest`. Below 1, only the largest that fits. */
export function powersOfTen(largest: number): number[] {
  const finest = Math.floor(Math.log10(largest))
  return finest < 0 ? [10 ** finest] : Array.from({ length: finest + 1 }, (_, power) => 10 ** power)
}

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0)

export function largestOf(values: ArrayLike<number>): number {
  let largest = 0
  for (let index = 0; index < values.length; index++) if (values[index] > largest) largest = values[index]
  return largest
}
