// The labels of the bucket in hand that no earlier bucket dominates. Settled in order of a key that dominance cannot
// reverse, none is ever taken back.
import { allocate } from './arena'
import { labelBytes } from './label'

const ENTRY_KEY = 0
const ENTRY_SLOT = 8
const ENTRY_NOTE = 12

export let batchSize = 0
let capacity = 0
let slots: usize = 0
let entries: usize = 0

export function createBatch(): void {
  capacity = 0
  batchSize = 0
}

export function clearBatch(): void {
  batchSize = 0
}

function grow(): void {
  capacity = max(64, capacity << 1)
  const newSlots = allocate(capacity * labelBytes)
  const newEntries = allocate(capacity << 4)
  memory.copy(newSlots, slots, batchSize * labelBytes)
  memory.copy(newEntries, entries, batchSize << 4)
  slots = newSlots
  entries = newEntries
}

/** Room for one label, which stays only if {@link keepInBatch} follows. */
export function nextBatchSlot(): usize {
  if (batchSize === capacity) grow()
  return slots + batchSize * labelBytes
}

export function keepInBatch(key: f64, note: u32): void {
  if (batchSize === capacity) grow()
  store<u32>(entries + (batchSize << 4), note, ENTRY_NOTE)
  store<f64>(entries + (batchSize << 4), key, ENTRY_KEY)
  store<i32>(entries + (batchSize << 4), batchSize, ENTRY_SLOT)
  batchSize++
}

export function batchLabel(position: i32): usize {
  return slots + load<i32>(entries + (position << 4), ENTRY_SLOT) * labelBytes
}

export function setBatchNote(position: i32, note: u32): void {
  store<u32>(entries + (position << 4), note, ENTRY_NOTE)
}

/** A word of the caller's that is sorted along. */
export function batchNote(position: i32): u32 {
  return load<u32>(entries + (position << 4), ENTRY_NOTE)
}

/** Shell sort: most batches hold a handful of labels. */
export function sortBatch(): void {
  let gap = 1
  while (gap * 9 < batchSize) gap = gap * 3 + 1
  const end = entries + (batchSize << 4)
  for (; gap > 0; gap /= 3) {
    const stride = usize(gap) << 4
    for (let next = entries + stride; next < end; next += 16) {
      const entry = v128.load(next)
      const key = f64x2.extract_lane(entry, 0)
      let hole = next
      for (; hole >= entries + stride && load<f64>(hole - stride, ENTRY_KEY) > key; hole -= stride) {
        v128.store(hole, v128.load(hole - stride))
      }
      v128.store(hole, entry)
    }
  }
}
