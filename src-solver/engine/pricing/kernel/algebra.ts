// The hot loops of master/simplex/, on a basis inverse that is dense and stored by column. `bytes` is the size of
// one column, a multiple of 32, and zero columns make the inverse square. A sparse column is a run of entries, padded to an even number with zeros.
import { ENTRY_BYTES, ENTRY_ROW } from './layout'

const NEGLIGIBLE = 1e-14

/** Writes the inverse times a sparse column to `image`, and returns the square of its length. */
export function transform(inverse: usize, bytes: usize, entry: usize, end: usize, image: usize): f64 {
  memory.fill(image, 0, bytes)
  for (; entry < end; entry += 2 * ENTRY_BYTES) {
    const first = inverse + load<u32>(entry, ENTRY_ROW) * bytes
    const second = inverse + load<u32>(entry, ENTRY_BYTES + ENTRY_ROW) * bytes
    const firstValue = v128.load64_splat(entry)
    const secondValue = v128.load64_splat(entry, ENTRY_BYTES)
    for (let offset: usize = 0; offset < bytes; offset += 16) {
      const sum = f64x2.add(
        f64x2.mul(firstValue, v128.load(first + offset)),
        f64x2.mul(secondValue, v128.load(second + offset)),
      )
      v128.store(image + offset, f64x2.add(sum, v128.load(image + offset)))
    }
  }
  return dot(image, image, bytes)
}

export function dot(first: usize, second: usize, bytes: usize): f64 {
  let even = f64x2.splat(0)
  let odd = even
  for (let offset: usize = 0; offset < bytes; offset += 32) {
    even = f64x2.add(even, f64x2.mul(v128.load(first + offset), v128.load(second + offset)))
    odd = f64x2.add(odd, f64x2.mul(v128.load(first + offset, 16), v128.load(second + offset, 16)))
  }
  return sumOfLanes(f64x2.add(even, odd))
}

export function addMultiple(target: usize, source: usize, bytes: usize, factor: f64): void {
  const factors = f64x2.splat(factor)
  for (let offset: usize = 0; offset < bytes; offset += 32) {
    const at = target + offset
    v128.store(at, f64x2.add(v128.load(at), f64x2.mul(factors, v128.load(source + offset))))
    v128.store(at, f64x2.add(v128.load(at, 16), f64x2.mul(factors, v128.load(source + offset, 16))), 16)
  }
}

function addSquares(target: usize, source: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += 32) {
    const at = target + offset
    const even = v128.load(source + offset)
    const odd = v128.load(source + offset, 16)
    v128.store(at, f64x2.add(v128.load(at), f64x2.mul(even, even)))
    v128.store(at, f64x2.add(v128.load(at, 16), f64x2.mul(odd, odd)), 16)
  }
}

/** Writes the square of the length of each row of the inverse. */
export function measureRows(inverse: usize, bytes: usize, size: i32, lengths: usize): void {
  memory.fill(lengths, 0, bytes)
  for (let column = 0; column < size; column++) addSquares(lengths, inverse + column * bytes, bytes)
}

/** Pivots the column with this `image` into a position, while the inverse is still sparse. */
export function pivot(inverse: usize, bytes: usize, size: i32, position: i32, image: usize): void {
  const reciprocal = 1 / load<f64>(image + (position << 3))
  for (let row = 0, column = inverse; row < size; row++, column += bytes) {
    const cell = column + (position << 3)
    const factor = abs(load<f64>(cell)) > NEGLIGIBLE ? load<f64>(cell) * reciprocal : 0
    if (factor !== 0) addMultiple(column, image, bytes, -factor)
    store<f64>(cell, factor)
  }
}

function multiplyAdd(sum: v128, first: v128, second: v128): v128 {
  return f64x2.add(sum, f64x2.mul(first, second))
}

function sumOfLanes(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1)
}

/** Also writes `pairs`: for each row, the position's row of the old inverse, and the image times the old inverse. */
export function pivotPrimal(inverse: usize, bytes: usize, position: i32, image: usize, pairs: usize): void {
  const reciprocal = 1 / load<f64>(image + (position << 3))
  for (let first = inverse; first < inverse + bytes * (bytes >> 3); first += 2 * bytes, pairs += 32) {
    const second = first + bytes
    const firstValue = load<f64>(first + (position << 3))
    const secondValue = load<f64>(second + (position << 3))
    const firstFactor = f64x2.splat(-firstValue * reciprocal)
    const secondFactor = f64x2.splat(-secondValue * reciprocal)
    let firstDot = f64x2.splat(0)
    let secondDot = firstDot
    for (let offset: usize = 0; offset < bytes; offset += 32) {
      const low = v128.load(image + offset)
      const high = v128.load(image + offset, 16)
      firstDot = f64x2.add(firstDot, inline.always(updateFour(first + offset, low, high, firstFactor)))
      secondDot = f64x2.add(secondDot, inline.always(updateFour(second + offset, low, high, secondFactor)))
    }
    store<f64>(first + (position << 3), firstValue * reciprocal)
    store<f64>(second + (position << 3), secondValue * reciprocal)
    v128.store(pairs, f64x2(firstValue, sumOfLanes(firstDot)))
    v128.store(pairs, f64x2(secondValue, sumOfLanes(secondDot)), 16)
  }
}

/** Adds a multiple of four numbers to those at an address, and returns their product with what was there. */
function updateFour(at: usize, low: v128, high: v128, factor: v128): v128 {
  const oldLow = v128.load(at)
  const oldHigh = v128.load(at, 16)
  v128.store(at, multiplyAdd(oldLow, low, factor))
  v128.store(at, multiplyAdd(oldHigh, high, factor), 16)
  return multiplyAdd(f64x2.mul(oldLow, low), oldHigh, high)
}

/** Also measures the rows anew. */
export function pivotDual(inverse: usize, bytes: usize, position: i32, image: usize, lengths: usize): void {
  const at = usize(position) << 3
  const element = load<f64>(image + at)
  // With this in its place, the position's own row needs no case of its own.
  store<f64>(image + at, element - 1)
  memory.fill(lengths, 0, bytes)
  for (let first = inverse; first < inverse + bytes * (bytes >> 3); first += 4 * bytes) {
    const second = first + bytes
    const third = second + bytes
    const fourth = third + bytes
    const firstFactor = f64x2.splat(-load<f64>(first + at) / element)
    const secondFactor = f64x2.splat(-load<f64>(second + at) / element)
    const thirdFactor = f64x2.splat(-load<f64>(third + at) / element)
    const fourthFactor = f64x2.splat(-load<f64>(fourth + at) / element)
    for (let offset: usize = 0; offset < bytes; offset += 16) {
      const part = v128.load(image + offset)
      const one = multiplyAdd(v128.load(first + offset), part, firstFactor)
      const two = multiplyAdd(v128.load(second + offset), part, secondFactor)
      const three = multiplyAdd(v128.load(third + offset), part, thirdFactor)
      const four = multiplyAdd(v128.load(fourth + offset), part, fourthFactor)
      v128.store(first + offset, one)
      v128.store(second + offset, two)
      v128.store(third + offset, three)
      v128.store(fourth + offset, four)
      const squares = f64x2.add(
        multiplyAdd(f64x2.mul(one, one), two, two),
        multiplyAdd(f64x2.mul(three, three), four, four),
      )
      v128.store(lengths + offset, f64x2.add(v128.load(lengths + offset), squares))
    }
  }
  store<f64>(image + at, element)
}

/** Multiplies two vectors, given as `pairs` by row, with each sparse column whose byte in `wanted` is not 0. */
export function multiply(starts: usize, count: i32, wanted: usize, pairs: usize, products: usize): void {
  for (let column = 0; column < count; column++) {
    let even = f64x2.splat(0)
    let odd = even
    const end: usize = load<u8>(wanted + column) === 0 ? 0 : load<u32>(starts + (column << 2), 4)
    for (let entry: usize = load<u32>(starts + (column << 2)); entry < end; entry += 2 * ENTRY_BYTES) {
      const first = v128.load(pairs + (load<u32>(entry, ENTRY_ROW) << 4))
      const second = v128.load(pairs + (load<u32>(entry, ENTRY_BYTES + ENTRY_ROW) << 4))
      even = f64x2.add(even, f64x2.mul(first, v128.load64_splat(entry)))
      odd = f64x2.add(odd, f64x2.mul(second, v128.load64_splat(entry, ENTRY_BYTES)))
    }
    v128.store(products + (column << 4), f64x2.add(even, odd))
  }
}
