// Joins a label, across an arc, with the labels of the opposite direction (Sadykov, Uchoa and Pessoa 2021, 3.5).
import { allocate, spend } from './arena'
import { cutWords, joinPenalty, prepareJoin, STATE_BYTES } from './cuts'
import { costOfJoining, costOfWaiting, isTimed, unlimited } from './duration'
import { offerRoute } from './enumeration'
import { carryMemory, joinLimit, oppositeOf, setOf, vectorCount } from './graph'
import {
  costOf,
  exceeds,
  furtherResourcesAfter,
  LABEL_MEMORY,
  LABEL_RESOURCES,
  resourcesOf,
  statesOffset,
  tokensOffset,
  vertexOf,
} from './label'
import { ARC_COST, ARC_HEAD } from './layout'
import {
  GROUP_BYTES,
  GROUP_COST,
  GROUP_FIRST_RESOURCE,
  GROUP_FLOOR,
  GROUP_MEMORY,
  GROUP_SECOND_RESOURCE,
  ignoresLimit,
  INDEX_FLOOR,
  INDEX_GROUP,
  indexOf,
  labelInLane,
  lanesWithTokens,
  layerCount,
  layerOf,
} from './store'
import { holdSameTokens, tokenBytes, tokenKey } from './tokens'

export const JOIN_ANY = 0
export const JOIN_BEST = 1
/** Hands every partner to the enumeration. */
export const JOIN_ALL = 2

/** The reduced cost of the path through the partner found last. */
export let joinedCost: f64 = 0
let preparedStates: usize = 0

export function createJoin(): void {
  preparedStates = allocate(cutWords * STATE_BYTES)
}

function fitsFurtherRoom(label: usize, arc: usize, partner: usize): bool {
  for (let vector = 1; vector < vectorCount; vector++) {
    const sum = i32x4.add(
      furtherResourcesAfter(label, arc, vector),
      v128.load(partner + (vector << 4), LABEL_RESOURCES),
    )
    if (exceeds(sum, v128.load(joinLimit + (vector << 4)))) return false
  }
  return true
}

/** A label of `partners` that completes this one below `threshold`, or 0. `resources` are those after the arc. */
export function findPartner(
  label: usize,
  arc: usize,
  resources: v128,
  partners: usize,
  threshold: f64,
  wanted: i32,
): usize {
  const room = i32x4.sub(v128.load(joinLimit), resources)
  const layer = min(layerOf(partners, i32x4.extract_lane(room, 0)), layerCount(partners) - 1)
  if (layer < 0) return 0
  const entry = indexOf(partners, oppositeOf(load<i32>(arc, ARC_HEAD)), layer)
  const budget = threshold - costOf(label) - load<f64>(arc, ARC_COST)
  if (load<f32>(entry, INDEX_FLOOR) > f32(budget) || load<u32>(entry, INDEX_GROUP) === 0) return 0
  return scanPartners(
    label,
    arc,
    room,
    ignoresLimit(partners) ? unlimited(room) : room,
    load<u32>(entry, INDEX_GROUP),
    budget,
    wanted,
  )
}

function scanPartners(
  label: usize,
  arc: usize,
  room: v128,
  limits: v128,
  group: usize,
  budget: f64,
  wanted: i32,
): usize {
  const head = load<i32>(arc, ARC_HEAD)
  const waiting = isTimed ? costOfWaiting(resourcesOf(label), arc, i32x4.sub(v128.load(joinLimit), room)) : 0
  budget -= waiting
  const tailSet = setOf(vertexOf(label))
  const remembered = i32x4.splat(carryMemory(load<u32>(label, LABEL_MEMORY), arc, tailSet, setOf(head)))
  const firstRoom = i32x4.splat(i32x4.extract_lane(room, 0))
  const secondRoom = i32x4.splat(i32x4.extract_lane(room, 1))
  prepareJoin(label + statesOffset, preparedStates, tailSet, setOf(head))
  const tokens = tokenKey(label + tokensOffset)
  let found: usize = 0
  let steps = 30
  for (; load<f32>(group, GROUP_FLOOR) <= f32(budget); group -= GROUP_BYTES, steps += 2) {
    const cheapEnough = f32x4.le(v128.load(group, GROUP_COST), f32x4.splat(f32(budget)))
    const tooHeavy = v128.or(
      i32x4.gt_s(v128.load(group, GROUP_FIRST_RESOURCE), firstRoom),
      i32x4.gt_s(v128.load(group, GROUP_SECOND_RESOURCE), secondRoom),
    )
    const faults = v128.or(tooHeavy, v128.and(v128.load(group, GROUP_MEMORY), remembered))
    let lanes = i32x4.bitmask(v128.and(cheapEnough, i32x4.eq(faults, i32x4.splat(0))))
    if (tokenBytes !== 0) lanes &= lanesWithTokens(group, tokens)
    for (; lanes !== 0; lanes &= lanes - 1, steps += 12) {
      const partner = labelInLane(group, ctz(lanes))
      if (exceeds(v128.load(partner, LABEL_RESOURCES), limits)) continue
      if (!holdSameTokens(label + tokensOffset, partner + tokensOffset)) continue
      if (vectorCount > 1 && !fitsFurtherRoom(label, arc, partner)) continue
      const seam = isTimed ? costOfJoining(room, resourcesOf(partner)) : 0
      const rest = costOf(partner) + seam
      const completion = rest + joinPenalty(preparedStates, partner + statesOffset, budget - rest)
      if (completion >= budget) continue
      found = partner
      joinedCost = costOf(label) + load<f64>(arc, ARC_COST) + waiting + completion
      if (wanted === JOIN_BEST) budget = completion
      else if (wanted === JOIN_ALL) offerRoute(label, arc, partner, waiting + seam)
      else {
        spend(steps)
        return found
      }
    }
  }
  spend(steps)
  return found
}
