// Tokens are the non-disposable binary resources of Pessoa et al. (2020, 4.5). A label holds a bit for each open one, so
// two halves fit, and two labels compare, only if their bits are equal. Going backward, closing and opening swap.
import { direction, directionWord, image, word } from './graph'
import { DIRECTION_DEADLINES_AT, DIRECTION_TOKEN_STEPS_AT, IMAGE_TOKENS } from './layout'

export let tokenBytes: usize = 0
let tokenCount = 0

export function openTokens(): void {
  tokenCount = word(image, IMAGE_TOKENS)
  tokenBytes = usize((tokenCount + 63) >> 6) << 3
}

/** 1 + the token that the vertex opens, the negative of that for one that it closes, or 0. */
function stepAt(vertex: i32): i32 {
  return word(image + directionWord(direction, DIRECTION_TOKEN_STEPS_AT), vertex)
}

function isOpen(tokens: usize, token: i32): bool {
  return ((load<u8>(tokens + (token >> 3)) >> u8(token & 7)) & 1) !== 0
}

/** Whether a path may go on to the vertex at this time, and still reach where each of its tokens is closed. */
export function tokensAllow(tokens: usize, vertex: i32, time: i32): bool {
  const step = stepAt(vertex)
  if (step !== 0 && isOpen(tokens, abs(step) - 1) !== step < 0) return false
  const deadlines = image + directionWord(direction, DIRECTION_DEADLINES_AT) + (usize(vertex * tokenCount) << 2)
  if (step > 0 && time > word(deadlines, step - 1)) return false
  for (let offset: usize = 0; offset < tokenBytes; offset += 8) {
    for (let open = load<u64>(tokens + offset); open !== 0; open &= open - 1) {
      if (time > word(deadlines, (i32(offset) << 3) + i32(ctz(open)))) return false
    }
  }
  return true
}

export function writeTokens(from: usize, to: usize, vertex: i32): void {
  for (let offset: usize = 0; offset < tokenBytes; offset += 8) store<u64>(to + offset, load<u64>(from + offset))
  const token = abs(stepAt(vertex)) - 1
  if (token >= 0) store<u8>(to + (token >> 3), load<u8>(to + (token >> 3)) ^ (u8(1) << u8(token & 7)))
}

export function holdSameTokens(first: usize, second: usize): bool {
  for (let offset: usize = 0; offset < tokenBytes; offset += 8) {
    if (load<u64>(first + offset) !== load<u64>(second + offset)) return false
  }
  return true
}

/** Sixteen bits that equal tokens share. */
export function tokenKey(tokens: usize): i32 {
  let hash: u64 = 0
  for (let offset: usize = 0; offset < tokenBytes; offset += 8) {
    hash ^= load<u64>(tokens + offset)
    hash = (hash ^ (hash >> 32)) * 0x9e3779b1 * 0x85ebca6b
  }
  return i32(hash >> 48)
}
