// The best few paths whose first half ends at the vertex in hand. Without such a quota, the paths of one pricing would
// all be variations on its best one.
import { allocate } from './arena'
import { vertexCount } from './graph'
import {
  keepResult,
  RESULT_ARC,
  RESULT_COST,
  RESULT_FIRST,
  RESULT_SECOND,
  resultCost,
  resultsAreFull,
  writeResult,
} from './results'

const ENTRY_BYTES = 32

let entries: usize = 0
let quota = 0
let count = 0
/** A path must cost less than this to be kept. */
export let admission: f64 = 0

/** For `most` paths in all. */
export function createQuota(most: i32): void {
  quota = most / vertexCount + 1
  entries = allocate((quota + 1) * ENTRY_BYTES)
}

export function openQuota(threshold: f64): void {
  count = 0
  admission = resultsAreFull() ? resultCost(0) : threshold
}

export function admit(cost: f64, first: usize, arc: usize, second: usize): void {
  let hole = entries + count * ENTRY_BYTES
  for (; hole > entries && load<f64>(hole - ENTRY_BYTES, RESULT_COST) > cost; hole -= ENTRY_BYTES)
    memory.copy(hole, hole - ENTRY_BYTES, ENTRY_BYTES)
  writeResult(hole, cost, first, arc, second)
  count = min(quota, count + 1)
  if (count === quota) admission = load<f64>(entries + (count - 1) * ENTRY_BYTES, RESULT_COST)
}

export function closeQuota(): void {
  for (let entry = entries; entry < entries + count * ENTRY_BYTES; entry += ENTRY_BYTES) {
    const cost = load<f64>(entry, RESULT_COST)
    if (resultsAreFull() && cost >= resultCost(0)) return
    keepResult(cost, load<u32>(entry, RESULT_FIRST), load<u32>(entry, RESULT_ARC), load<u32>(entry, RESULT_SECOND))
  }
}
