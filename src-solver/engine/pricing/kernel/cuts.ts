// Limited-memory rank-1 cut states (Pecin et al. 2017), bit-sliced: one word of 64 cuts is three 64-bit planes, which
// hold the three bits of each state. The host lists cuts by falling penalty, so that dominance tests fail early.
import { allocate, allocateZeroed } from './arena'

export const STATE_BYTES = 24

// Per set and word: planes of its numerators, planes of numerator + 8 - denominator, the cuts that remember it, and
// those whose state is 1 after it, whatever it was.
const ENTRY_NUMERATOR = 0
const ENTRY_WRAPPING = 24
const ENTRY_REMEMBERS = 48
const ENTRY_STICKY = 56
const ENTRY_BYTES = 64

export let cutWords = 0
let sets = 0
let penalties: usize = 0
let entries: usize = 0
/** Planes of 8 - denominator: added to a state, they turn an overflow into a carry out of the third bit. */
let headroom: usize = 0
/** Per pair of sets and word, the cuts that remember the arcs between them; 0 when no cut has arc memory. */
let pairs: usize = 0

/** Returns the address of the tables, by which another thread can open them. */
export function beginCuts(count: i32, setCount: i32, hasArcMemory: bool): usize {
  const words = (count + 63) >> 6
  const tables = allocate(24)
  store<i32>(tables, words)
  store<i32>(tables, setCount, 4)
  store<u32>(tables, allocate(usize(count) << 3), 8)
  store<u32>(tables, allocateZeroed(setCount * words * ENTRY_BYTES), 12)
  store<u32>(tables, allocateZeroed(words * STATE_BYTES), 16)
  store<u32>(tables, hasArcMemory ? allocateZeroed(usize(setCount * setCount * words) << 3) : 0, 20)
  openCuts(tables)
  return tables
}

export function openCuts(tables: usize): void {
  cutWords = load<i32>(tables)
  sets = load<i32>(tables, 4)
  penalties = load<u32>(tables, 8)
  entries = load<u32>(tables, 12)
  headroom = load<u32>(tables, 16)
  pairs = load<u32>(tables, 20)
}

function setBit(at: usize, cut: i32): void {
  store<u64>(at, load<u64>(at) | (u64(1) << u64(cut & 63)))
}

function setPlanes(at: usize, cut: i32, value: i32): void {
  for (let plane = 0; plane < 3; plane++) if ((value >> plane) & 1) setBit(at + (plane << 3), cut)
}

function entryOf(set: i32, cutWord: i32): usize {
  return entries + usize((set * cutWords + cutWord) * ENTRY_BYTES)
}

function pairOf(first: i32, second: i32, cutWord: i32): usize {
  return pairs + (usize((first * sets + second) * cutWords + cutWord) << 3)
}

export function defineCut(cut: i32, denominator: i32, penalty: f64): void {
  store<f64>(penalties + (usize(cut) << 3), penalty)
  setPlanes(headroom + (cut >> 6) * STATE_BYTES, cut, 8 - denominator)
}

export function addCutMember(cut: i32, set: i32, numerator: i32, denominator: i32): void {
  setPlanes(entryOf(set, cut >> 6) + ENTRY_NUMERATOR, cut, numerator)
  setPlanes(entryOf(set, cut >> 6) + ENTRY_WRAPPING, cut, numerator + 8 - denominator)
}

export function makeSticky(cut: i32, set: i32): void {
  setBit(entryOf(set, cut >> 6) + ENTRY_STICKY, cut)
}

export function rememberSet(cut: i32, set: i32): void {
  setBit(entryOf(set, cut >> 6) + ENTRY_REMEMBERS, cut)
}

export function rememberPair(cut: i32, first: i32, second: i32): void {
  setBit(pairOf(first, second, cut >> 6), cut)
  setBit(pairOf(second, first, cut >> 6), cut)
}

export function rememberedAcross(tailSet: i32, headSet: i32, cutWord: i32): u64 {
  const both =
    load<u64>(entryOf(tailSet, cutWord), ENTRY_REMEMBERS) & load<u64>(entryOf(headSet, cutWord), ENTRY_REMEMBERS)
  return pairs === 0 ? both : both | load<u64>(pairOf(tailSet, headSet, cutWord))
}

function penaltyOf(cuts: u64, cutWord: i32): f64 {
  const table = penalties + (usize(cutWord) << 9)
  let sum: f64 = 0
  for (; cuts !== 0; cuts &= cuts - 1) sum += load<f64>(table + (usize(ctz(cuts)) << 3))
  return sum
}

function majority(first: u64, second: u64, third: u64): u64 {
  return (first & second) | (third & (first | second))
}

/** Steps one word of states into a set and returns the penalty of the cuts that overflow. */
export function advanceWord(from: usize, to: usize, remembered: u64, headSet: i32, cutWord: i32): f64 {
  const low = load<u64>(from) & remembered
  const middle = load<u64>(from, 8) & remembered
  const high = load<u64>(from, 16) & remembered
  const entry = entryOf(headSet, cutWord)
  const wrapLow = load<u64>(entry, ENTRY_WRAPPING)
  const wrapMiddle = load<u64>(entry, ENTRY_WRAPPING + 8)
  const wrapHigh = load<u64>(entry, ENTRY_WRAPPING + 16)
  const overflow = majority(high, wrapHigh, majority(middle, wrapMiddle, low & wrapLow))
  const addLow = (wrapLow & overflow) | (load<u64>(entry, ENTRY_NUMERATOR) & ~overflow)
  const addMiddle = (wrapMiddle & overflow) | (load<u64>(entry, ENTRY_NUMERATOR + 8) & ~overflow)
  const addHigh = (wrapHigh & overflow) | (load<u64>(entry, ENTRY_NUMERATOR + 16) & ~overflow)
  store<u64>(to, (low ^ addLow) | load<u64>(entry, ENTRY_STICKY))
  store<u64>(to, middle ^ addMiddle ^ (low & addLow), 8)
  store<u64>(to, high ^ addHigh ^ majority(middle, addMiddle, low & addLow), 16)
  return penaltyOf(overflow, cutWord)
}

/** The most that states can cost in comparison with any others. */
export function exposure(states: usize): f64 {
  let sum: f64 = 0
  for (let cutWord = 0; cutWord < cutWords; cutWord++, states += STATE_BYTES) {
    sum += penaltyOf(load<u64>(states) | load<u64>(states, 8) | load<u64>(states, 16), cutWord)
  }
  return sum
}

/** Whether `slack` pays for every cut in which the first states are ahead (Jepsen et al. 2008). */
export function slackCovers(first: usize, second: usize, slack: f64): bool {
  const end = penalties + (usize(cutWords) << 9)
  for (let table = penalties; table < end; table += 512, first += STATE_BYTES, second += STATE_BYTES) {
    const lowAhead = load<u64>(first) & ~load<u64>(second)
    const middleAhead = majority(load<u64>(first, 8), ~load<u64>(second, 8), lowAhead)
    let ahead = majority(load<u64>(first, 16), ~load<u64>(second, 16), middleAhead)
    for (; ahead !== 0; ahead &= ahead - 1) {
      slack -= load<f64>(table + (usize(ctz(ahead)) << 3))
      if (slack < 0) return false
    }
  }
  return true
}

/** Writes the states that cross an arc, raised by the headroom, ready for {@link joinPenalty}. */
export function prepareJoin(from: usize, to: usize, tailSet: i32, headSet: i32): void {
  for (let cutWord = 0; cutWord < cutWords; cutWord++, from += STATE_BYTES, to += STATE_BYTES) {
    const remembered = rememberedAcross(tailSet, headSet, cutWord)
    const room = headroom + cutWord * STATE_BYTES
    const low = load<u64>(from) & remembered
    const middle = load<u64>(from, 8) & remembered
    const carry = low & load<u64>(room)
    store<u64>(to, low ^ load<u64>(room))
    store<u64>(to, middle ^ load<u64>(room, 8) ^ carry, 8)
    const high = load<u64>(from, 16) & remembered
    store<u64>(to, high ^ load<u64>(room, 16) ^ majority(middle, load<u64>(room, 8), carry), 16)
  }
}

/** The penalty of the cuts that overflow at a join. It may stop counting once it reaches `enough`. */
export function joinPenalty(prepared: usize, states: usize, enough: f64): f64 {
  let sum: f64 = 0
  for (let cutWord = 0; cutWord < cutWords && sum < enough; cutWord++) {
    const carry = majority(load<u64>(prepared, 8), load<u64>(states, 8), load<u64>(prepared) & load<u64>(states))
    sum += penaltyOf(majority(load<u64>(prepared, 16), load<u64>(states, 16), carry), cutWord)
    prepared += STATE_BYTES
    states += STATE_BYTES
  }
  return sum
}
