// Once a layer is past, its labels use less of the first resource than any to come. So those that others dominate in all
// else need never be looked at again, by dominance tests or by joins that have room for the whole layer.
import { spend } from './arena'
import { batchNote, batchSize, clearBatch, keepInBatch, nextBatchSlot, sortBatch } from './batch'
import { cutWords } from './cuts'
import { isDominated } from './dominance'
import { isTimed } from './duration'
import { copyLabel, costOf, LABEL_RESOURCES } from './label'
import { append, beginRun, createShelf, emptyShelf, inheritedCount, labelAt, shelfSize } from './store'

const FEWEST_LABELS = 48
const GROWTH = 2

let survivors: usize = 0

export function createFront(): void {
  survivors = createShelf()
}

/** Call it before the first label of a layer is shelved, with an empty batch. */
export function thinShelf(shelf: usize, stage: i32): void {
  // Cut states keep most labels on the front. Only the large shelves of timed graphs repay the trouble then.
  if (cutWords > 0 && !isTimed) return
  const count = shelfSize(shelf)
  if (count < FEWEST_LABELS + GROWTH * inheritedCount(shelf)) return
  clearBatch()
  for (let position = 0; position < count; position++)
    keepInBatch(costOf(labelAt(shelf, position)), u32(labelAt(shelf, position)))
  sortBatch()
  const probe = nextBatchSlot()
  emptyShelf(survivors)
  for (let position = 0; position < batchSize; position++) {
    copyLabel(batchNote(position), probe)
    store<i32>(probe, i32.MAX_VALUE, LABEL_RESOURCES)
    if (!isDominated(probe, survivors, 0, stage)) append(survivors, batchNote(position))
  }
  // The cheapest go last, where scans start.
  beginRun(shelf, shelfSize(survivors), 2 * FEWEST_LABELS + ((shelfSize(survivors) * (4 * GROWTH + 1)) >> 2))
  for (let position = shelfSize(survivors) - 1; position >= 0; position--) append(shelf, labelAt(survivors, position))
  spend(60 * count)
}
