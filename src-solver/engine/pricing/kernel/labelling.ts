// One pass of bucket-graph labelling in one direction (Sadykov, Uchoa and Pessoa 2021, 3.4). Layers of buckets are
// taken in order of the first resource, and a layer is swept again while short arcs keep leading back into it.
// Invariant: every partial path within the pass's reach that has a completion is dominated by a settled label.
import { allocate, isOverBudget, spend } from './arena'
import {
  batchLabel,
  batchNote,
  batchSize,
  clearBatch,
  createBatch,
  keepInBatch,
  nextBatchSlot,
  setBatchNote,
  sortBatch,
} from './batch'
import {
  bucketOf,
  CANDIDATE_ARC,
  CANDIDATE_COST,
  CANDIDATE_PARENT,
  createBuckets,
  olderCandidate,
  pushCandidate,
} from './buckets'
import { firstUses, hasCompletion, partnersNeededAbove, requireCompletions } from './completions'
import { cutWords } from './cuts'
import { excuseOf, isDominated } from './dominance'
import { bestOfTimed, costOfWaiting, isTimed, timeOf, unlimited } from './duration'
import { hasBetterTwin, hasVisited, registerLabel, writeTail } from './enumeration'
import { createFront, thinShelf } from './front'
import { arcBytes, arcTable, directionWord, firstArc, FORWARD, turn, vectorCount, vertexCount } from './graph'
import {
  across,
  copyLabel,
  costOf,
  exceeds,
  fitsFurtherVectors,
  LABEL_MEMORY,
  labelBytes,
  resourcesAfter,
  resourcesOf,
  tokensOffset,
  vertexOf,
  writeExtension,
  writeRoot,
} from './label'
import {
  ARC_COST,
  ARC_FORBID,
  ARC_HEAD,
  ARC_KEEP,
  ARC_LATEST,
  ARC_RESOURCES,
  DIRECTION_END,
  STAGE_EXACT,
  STAGE_LENIENT,
  STAGE_ONE_PER_BUCKET,
} from './layout'
import { createSentinels, offerSentinel, sentinelDominates } from './sentinels'
import {
  completeIndex,
  createStore,
  ignoresLimit,
  INDEX_GROUP,
  indexOf,
  labelAt,
  layerCount,
  layerOf,
  shelfOf,
  shelfSize,
  shelve,
} from './store'
import { tokenBytes, tokensAllow } from './tokens'

export const STAGE_ELEMENTARY = 4
/** With fewer, it is quicker to try every arc than to find out which a label is excused from. */
const MANY_ARCS: usize = 16

let stage = STAGE_EXACT
let mostLayers = 0
let labels: usize = 0
let arcs: usize = 0
let endVertex = 0
let reach = 0
let currentLayer = 0
let sweepAgain = 0

export function configure(newStage: i32, layers: i32): void {
  stage = newStage
  mostLayers = layers
  requireCompletions(0, i32.MAX_VALUE, 0, 0)
}

/**
 * Extends the labels from position `from` of a shelf, which are in order of cost unless the pass is elementary. Their
 * least cost and resources settle most arcs for all of them at once, in one branch. The batch's notes hold their excuses.
 */
function extendAll(vertex: i32, from: i32): void {
  const shelf = shelfOf(labels, vertex)
  const count = shelfSize(shelf)
  const cheapest = costOf(labelAt(shelf, from))
  let least = resourcesOf(labelAt(shelf, from))
  let excuses: u32 = 0
  let hasUnexcused = false
  for (let position = from; position < count; position++) {
    const label = labelAt(shelf, position)
    least = isTimed ? bestOfTimed(least, resourcesOf(label)) : i32x4.min_s(least, resourcesOf(label))
    excuses |= batchNote(position - from)
    if (batchNote(position - from) === 0) hasUnexcused = true
  }
  const consumed = i32x4.extract_lane(least, 0)
  const withinReach = i32x4(reach, i32.MAX_VALUE, i32.MAX_VALUE, i32.MAX_VALUE)
  const leastLimits = ignoresLimit(labels) ? unlimited(i32x4.splat(i32.MIN_VALUE)) : i32x4.splat(i32.MIN_VALUE)
  const stride = arcBytes
  const first = firstArc(arcs, vertex)
  const end = firstArc(arcs, vertex + 1)
  let arc = first
  for (; arc < end && consumed <= load<i32>(arc, ARC_LATEST); arc += stride) {
    const remembered = load<u32>(arc, ARC_KEEP) | load<u32>(arc, ARC_FORBID)
    if (!hasUnexcused && (excuses & remembered) === 0) continue
    const resources = across(least, arc)
    const limits = i32x4.max_s(i32x4.min_s(v128.load(arc, ARC_RESOURCES + 32), withinReach), leastLimits)
    const arcCost = load<f64>(arc, ARC_COST)
    const leastToll = isTimed ? arcCost + costOfWaiting(least, arc, resources) : arcCost
    if ((i32(exceeds(resources, limits)) | sentinelDominates(arc, cheapest + leastToll, resources)) !== 0) continue
    for (let position = from; position < count; position++) {
      const label = labelAt(shelf, position)
      const excuse = batchNote(position - from)
      if (excuse !== 0 && (excuse & remembered) === 0) continue
      let cost = costOf(label) + arcCost
      if (!isTimed && sentinelDominates(arc, cost, resources) !== 0) break
      const own = across(resourcesOf(label), arc)
      if (isTimed) cost += costOfWaiting(resourcesOf(label), arc, own)
      const isForbidden = load<u32>(label, LABEL_MEMORY) & load<u32>(arc, ARC_FORBID)
      if ((i32(exceeds(own, limits)) | isForbidden | sentinelDominates(arc, cost, own)) === 0)
        propose(label, arc, own, cost)
    }
  }
  spend(i32((arc - first) >> 4))
}

function propose(label: usize, arc: usize, resources: v128, cost: f64): void {
  const head = load<i32>(arc, ARC_HEAD)
  const reached = i32x4.extract_lane(resources, 0)
  spend(20)
  if (vectorCount > 1 && !fitsFurtherVectors(label, arc)) return
  if (tokenBytes !== 0 && !tokensAllow(label + tokensOffset, head, timeOf(resources))) return
  if (stage === STAGE_ELEMENTARY && hasVisited(label, head)) return
  if ((reached > partnersNeededAbove && !hasCompletion(label, arc, resources)) || head === endVertex) return
  const layer = layerOf(labels, reached)
  const bucket = bucketOf(head, layer)
  const newest: usize = load<u32>(bucket)
  if (stage === STAGE_ONE_PER_BUCKET && newest !== 0 && load<f64>(newest, CANDIDATE_COST) <= cost) return
  pushCandidate(bucket, cost, label, arc)
  sweepAgain |= i32(layer === currentLayer)
}

function gatherBatch(bucket: usize, shelf: usize): void {
  clearBatch()
  let candidate: usize = load<u32>(bucket)
  store<u32>(bucket, 0)
  for (; candidate !== 0; candidate = olderCandidate(candidate)) {
    const cost = load<f64>(candidate, CANDIDATE_COST)
    const parent: usize = load<u32>(candidate, CANDIDATE_PARENT)
    const arc: usize = load<u32>(candidate, CANDIDATE_ARC)
    if (sentinelDominates(arc, cost, resourcesAfter(parent, arc)) !== 0) continue
    const label = nextBatchSlot()
    writeExtension(label, parent, arc, cost)
    spend(40 + cutWords * 25)
    if (stage === STAGE_ELEMENTARY) keepInBatch(writeTail(label, parent, arc), 0)
    else if (!isDominated(label, shelf, 0, stage)) keepInBatch(costOf(label), 0)
  }
}

function settleBucket(vertex: i32): void {
  const shelf = shelfOf(labels, vertex)
  const isNewLayer = load<u32>(indexOf(labels, vertex, currentLayer), INDEX_GROUP) === 0
  if (isNewLayer && stage !== STAGE_ELEMENTARY) thinShelf(shelf, stage)
  gatherBatch(bucketOf(vertex, currentLayer), shelf)
  sortBatch()
  const firstNew = shelfSize(shelf)
  const hasManyArcs = firstArc(arcs, vertex + 1) - firstArc(arcs, vertex) >= MANY_ARCS * arcBytes
  const seeksExcuses = hasManyArcs && (stage === STAGE_EXACT || stage === STAGE_LENIENT)
  const wanted = stage === STAGE_ONE_PER_BUCKET ? min(1, batchSize) : batchSize
  for (let position = 0; position < wanted && !isOverBudget(); position++) {
    const draft = batchLabel(position)
    if (stage === STAGE_ELEMENTARY ? hasBetterTwin(draft) : isDominated(draft, shelf, firstNew, stage)) continue
    const label = allocate(labelBytes)
    spend(100)
    copyLabel(draft, label)
    setBatchNote(shelfSize(shelf) - firstNew, seeksExcuses ? excuseOf(label, shelf, stage) : 0)
    if (stage === STAGE_ELEMENTARY) registerLabel(label)
    // A pass that notes the uses of arcs must also see those whose extensions are dominated.
    if (stage !== STAGE_ELEMENTARY && firstUses === 0 && vectorCount === 1 && tokenBytes === 0)
      offerSentinel(label, stage)
    shelve(labels, vertex, currentLayer, label)
  }
  if (shelfSize(shelf) > firstNew) extendAll(vertex, firstNew)
}

/** Settles every label whose first resource is at most `limit`, and returns their store. */
export function runPass(direction: i32, limit: i32): usize {
  turn(direction)
  labels = createStore(direction, limit, mostLayers)
  arcs = arcTable(direction)
  endVertex = directionWord(direction, DIRECTION_END)
  reach = limit
  createBuckets(layerCount(labels))
  createBatch()
  createFront()
  createSentinels()
  const root = allocate(labelBytes)
  writeRoot(root, direction)
  currentLayer = 0
  shelve(labels, vertexOf(root), 0, root)
  keepInBatch(0, 0)
  extendAll(vertexOf(root), 0)
  while (currentLayer < layerCount(labels) && !isOverBudget()) {
    sweepAgain = 0
    // Along a chain that is numbered from its source, one sweep then does.
    for (let place = 0; place < vertexCount && !isOverBudget(); place++) {
      const vertex = direction === FORWARD ? place : vertexCount - 1 - place
      if (load<u32>(bucketOf(vertex, currentLayer)) !== 0) settleBucket(vertex)
    }
    spend(vertexCount)
    if (sweepAgain === 0) currentLayer++
  }
  completeIndex(labels)
  return labels
}
