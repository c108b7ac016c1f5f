// The second dimension of the buckets. The second resource's range at a vertex is cut into bands, and each band has a
// sentinel: the settled label with empty memory and least loaded cost that uses no more than the band's lower edge.
// One look at it disposes of most extensions that come from afar. A graph with one resource has one band.
import { allocate } from './arena'
import { isTimed, timeOf } from './duration'
import { image, vertexCount, word } from './graph'
import { costOf, LABEL_ARC, LABEL_LOADED_COST, LABEL_MEMORY, LABEL_RESOURCES } from './label'
import { ARC_HEAD, ARC_RESOURCES, IMAGE_SECOND_RANGE, STAGE_EXACT } from './layout'
import { createTimedSentinels, offerTimedSentinel, timedSentinelDominates } from './timed-sentinels'

const SENTINEL_COST = 0
const SENTINEL_RESOURCES = 16
const SENTINEL_BYTES = 32
const MOST_BANDS = 32

let sentinels: usize = 0
let bands = 0
let shift = 0

export function createSentinels(): void {
  if (isTimed) return createTimedSentinels()
  const range = word(image, IMAGE_SECOND_RANGE)
  for (shift = 0; range >> shift >= MOST_BANDS;) shift++
  bands = (range >> shift) + 1
  sentinels = allocate(vertexCount * bands * SENTINEL_BYTES)
  for (let slot = 0; slot < vertexCount * bands; slot++)
    store<f64>(sentinels + slot * SENTINEL_BYTES, Infinity, SENTINEL_COST)
}

function aboveLowerLimit(arc: usize, resources: v128): i32 {
  return i32x4.extract_lane(resources, 1) - load<i32>(arc, ARC_RESOURCES + 20)
}

function sentinelAt(arc: usize, band: i32): usize {
  return sentinels + usize((load<i32>(arc, ARC_HEAD) * bands + band) * SENTINEL_BYTES)
}

/** 1 if a sentinel dominates every label that comes over the arc with at least this cost and these resources. */
export function sentinelDominates(arc: usize, cost: f64, resources: v128): i32 {
  if (isTimed) return timedSentinelDominates(arc, cost, resources)
  const sentinel = sentinelAt(arc, min(aboveLowerLimit(arc, resources) >> shift, bands - 1))
  const isNoHeavier = i32x4.all_true(i32x4.le_s(v128.load(sentinel, SENTINEL_RESOURCES), resources))
  return i32(cost >= load<f64>(sentinel, SENTINEL_COST)) & i32(isNoHeavier)
}

export function offerSentinel(label: usize, stage: i32): void {
  if (stage >= STAGE_EXACT && load<u32>(label, LABEL_MEMORY) !== 1) return
  const arc: usize = load<u32>(label, LABEL_ARC)
  if (isTimed) return offerTimedSentinel(label, timeOf(v128.load(arc, ARC_RESOURCES + 16)), stage === STAGE_EXACT)
  const cost = stage >= STAGE_EXACT ? load<f64>(label, LABEL_LOADED_COST) : costOf(label)
  const resources = v128.load(label, LABEL_RESOURCES)
  for (let band = (aboveLowerLimit(arc, resources) + (1 << shift) - 1) >> shift; band < bands; band++) {
    const sentinel = sentinelAt(arc, band)
    if (load<f64>(sentinel, SENTINEL_COST) <= cost) return
    store<f64>(sentinel, cost, SENTINEL_COST)
    v128.store(sentinel, resources, SENTINEL_RESOURCES)
  }
}
