import { spend } from './arena'
import { slackCovers } from './cuts'
import { durationOf, isLimited, isTimed, waitingHandicap } from './duration'
import { image, word } from './graph'
import {
  costOf,
  LABEL_MEMORY,
  LABEL_RESOURCES,
  loadedKeyOf,
  resourceHandicap,
  resourcesOf,
  statesOffset,
  tokensOffset,
} from './label'
import { IMAGE_SECOND_RANGE, STAGE_EXACT, STAGE_LENIENT } from './layout'
import {
  GROUP_BYTES,
  GROUP_COST,
  GROUP_DURATION,
  GROUP_FIRST_RESOURCE,
  GROUP_FLOOR,
  GROUP_LOADED_COST,
  GROUP_LOADED_FLOOR,
  GROUP_MEMORY,
  GROUP_SECOND_RESOURCE,
  groupAt,
  labelInLane,
  lanesWithTokens,
  shelfSize,
} from './store'
import { tokenBytes, tokenKey } from './tokens'

/** Lets equal paths, summed in another order, dominate each other. It is far below the engine's safety margin. */
const ROUNDING = 1e-11
/** Heuristic stages overlook a lead in the second resource of up to its range divided by these. */
const COARSE_STEPS = 16
const FINE_STEPS = 32

function roughHandicap(rival: usize, resources: v128): f64 {
  return isTimed ? waitingHandicap(resourcesOf(rival), resources) : 0
}

/**
 * Whether a label on the shelf, from position `from` on, dominates this one (Sadykov, Uchoa and Pessoa 2021, 3.2).
 * The newest labels go first, as they are the cheapest. The first two stages ignore memory and cut states.
 */
export function isDominated(label: usize, shelf: usize, from: i32, stage: i32): bool {
  return findRival(label, shelf, from, stage, stage >= STAGE_EXACT ? ~load<u32>(label, LABEL_MEMORY) : 0) !== 0
}

/**
 * Memory that keeps another label from dominating this one, which need take only the arcs where that matters (Bulhões,
 * Sadykov and Uchoa 2018). 0 if there is no such label.
 */
export function excuseOf(label: usize, shelf: usize, stage: i32): u32 {
  const rival = findRival(label, shelf, 0, stage, 0)
  return rival === 0 ? 0 : load<u32>(rival, LABEL_MEMORY) & ~load<u32>(label, LABEL_MEMORY)
}

function findRival(label: usize, shelf: usize, from: i32, stage: i32, barredMemory: u32): usize {
  if (shelfSize(shelf) <= from) return 0
  const remembers = stage >= STAGE_EXACT
  const leniency =
    stage === STAGE_EXACT ? 0 : word(image, IMAGE_SECOND_RANGE) / (stage === STAGE_LENIENT ? FINE_STEPS : COARSE_STEPS)
  const cost = costOf(label) + ROUNDING
  const roughCost = f32(cost)
  const roughLoadedCost: f32 = remembers ? f32(loadedKeyOf(label) + ROUNDING) : Infinity
  const costs = f32x4.splat(roughCost)
  const loadedCosts = f32x4.splat(roughLoadedCost)
  const forgotten = i32x4.splat(barredMemory)
  const resources = v128.load(label, LABEL_RESOURCES)
  const firstResources = i32x4.splat(remembers ? i32x4.extract_lane(resources, 0) : i32.MAX_VALUE)
  const secondResources = i32x4.splat(i32x4.extract_lane(resources, 1) + leniency)
  const tokens = tokenKey(label + tokensOffset)
  const oldest = groupAt(shelf, from)
  let steps = 0
  for (let group = groupAt(shelf, shelfSize(shelf) - 1); group >= oldest; group -= GROUP_BYTES, steps += 2) {
    if (load<f32>(group, GROUP_FLOOR) > roughCost || load<f32>(group, GROUP_LOADED_FLOOR) > roughLoadedCost) break
    const cheaper = v128.and(
      f32x4.le(v128.load(group, GROUP_COST), costs),
      f32x4.le(v128.load(group, GROUP_LOADED_COST), loadedCosts),
    )
    const heavier = v128.or(
      i32x4.gt_s(v128.load(group, GROUP_FIRST_RESOURCE), firstResources),
      i32x4.gt_s(v128.load(group, GROUP_SECOND_RESOURCE), secondResources),
    )
    const faults = v128.or(heavier, v128.and(v128.load(group, GROUP_MEMORY), forgotten))
    let lanes = i32x4.bitmask(v128.and(cheaper, i32x4.eq(faults, i32x4.splat(0))))
    if (lanes === 0) continue
    if (tokenBytes !== 0) lanes &= lanesWithTokens(group, tokens)
    if (isLimited && stage === STAGE_EXACT)
      lanes &= i32x4.bitmask(i32x4.le_s(v128.load(group, GROUP_DURATION), i32x4.splat(durationOf(resources))))
    for (; lanes !== 0; lanes &= lanes - 1, steps += 12) {
      const rival = labelInLane(group, ctz(lanes))
      const slack =
        cost -
        costOf(rival) -
        (stage === STAGE_EXACT ? resourceHandicap(rival, label) : roughHandicap(rival, resources))
      if (slack < 0) continue
      if (!remembers || slackCovers(rival + statesOffset, label + statesOffset, slack)) {
        spend(steps)
        return rival
      }
    }
  }
  spend(steps)
  return 0
}
