// The duration of a path whose start is free (Tilk and Irnich 2017; Lichau et al. 2025, 4 and 6.4). In a timed graph the
// first vector of resources is: two resources, one of them time; least duration, and the latest start, negated. A label's cost
// includes the waiting that it cannot avoid.
import { direction, directionWord, image, word } from './graph'
import {
  ARC_RESOURCES,
  DIRECTION_LAST_OPENING,
  DIRECTION_SAFE_START,
  IMAGE_DURATION,
  IMAGE_TIME_LANE,
  IMAGE_WAITING_COST,
  LIMITED_DURATION,
} from './layout'

/** The duration lane's consumption. */
const ARC_TIME = ARC_RESOURCES + 8

export let isTimed = false
export let waitingCost: f64 = 0
export let isLimited = false
let isTimeFirst = true

export function openDuration(): void {
  isTimed = word(image, IMAGE_DURATION) !== 0
  heedLimit(true)
  isTimeFirst = word(image, IMAGE_TIME_LANE) === 0
  waitingCost = load<f64>(image + (IMAGE_WAITING_COST << 2))
}

/** A pass that ignores the longest duration has far fewer labels, which bound the completions of those that heed it. */
export function heedLimit(isHeeded: bool): void {
  isLimited = isHeeded && word(image, IMAGE_DURATION) === LIMITED_DURATION
}

/** Upper limits on the first vector, without those on duration. */
export function unlimited(limits: v128): v128 {
  return i32x4.shuffle(limits, i32x4.splat(i32.MAX_VALUE), 0, 1, 4, 4)
}

/** What each of the two duration lanes adds to the other's lower limit. */
export function coupling(before: v128): v128 {
  return i32x4.shuffle(before, i32x4.splat(0), 4, 4, 3, 2)
}

export function timeOf(resources: v128): i32 {
  return isTimeFirst ? i32x4.extract_lane(resources, 0) : i32x4.extract_lane(resources, 1)
}

export function durationOf(resources: v128): i32 {
  return i32x4.extract_lane(resources, 2)
}

/** The latest time at which the path can be here without lasting longer. */
export function unhurried(resources: v128): i32 {
  return durationOf(resources) - i32x4.extract_lane(resources, 3)
}

/** Not if the path can start so late, and still be here on time, that the day ends before it has lasted too long. */
export function mayOverrun(resources: v128): bool {
  if (!isLimited) return false
  return (
    min(timeOf(resources), unhurried(resources)) - durationOf(resources) <
    directionWord(direction, DIRECTION_SAFE_START)
  )
}

/** A label can only dominate one that lasts at least this long. */
export function durationKey(resources: v128): i32 {
  return mayOverrun(resources) ? durationOf(resources) : 0
}

export function costOfWaiting(before: v128, arc: usize, after: v128): f64 {
  return waitingCost * f64(durationOf(after) - durationOf(before) - load<i32>(arc, ARC_TIME))
}

/** `room` is the join limit less the first half's resources. */
export function costOfJoining(room: v128, second: v128): f64 {
  return waitingCost * f64(max(0, unhurried(room) - unhurried(second)))
}

/** The most by which a label may yet wait longer than one that can be here as late as `other`. */
export function extraWaiting(resources: v128, other: i32): i32 {
  return max(0, min(other, directionWord(direction, DIRECTION_LAST_OPENING)) - unhurried(resources))
}

/** The waiting that a label is spared by being able to come late. A handicap is at least the difference of two of these. */
export function waitingCredit(resources: v128): f64 {
  return waitingCost * f64(min(unhurried(resources), directionWord(direction, DIRECTION_LAST_OPENING)))
}

export function waitingHandicap(rival: v128, resources: v128): f64 {
  return waitingCost * f64(extraWaiting(rival, unhurried(resources)))
}

/** What the rival must be cheaper by to dominate, which is infinite if its resources do not allow it. */
export function handicap(rival: v128, resources: v128): f64 {
  const extra = extraWaiting(rival, unhurried(resources))
  if ((i32x4.bitmask(i32x4.gt_s(rival, resources)) & 3) !== 0) return Infinity
  return durationOf(rival) + extra > durationOf(resources) && mayOverrun(rival) ? Infinity : waitingCost * f64(extra)
}

/** When the head of an arc closes. */
export function closingAt(arc: usize): i32 {
  return load<i32>(arc, ARC_TIME) - load<i32>(arc, ARC_RESOURCES + 28)
}

/** Resources that are no worse than either's, in waiting to come too. */
export function bestOfTimed(first: v128, second: v128): v128 {
  const least = i32x4.min_s(first, second)
  return i32x4.replace_lane(least, 3, durationOf(least) - max(unhurried(first), unhurried(second)))
}
