// Completion bounds: the labels of the opposite direction say whether an extension can still end below a threshold.
import { findPartner, JOIN_ANY, joinedCost } from './join'
import { LABEL_RESOURCES } from './label'
import { ARC_ID } from './layout'

let partners: usize = 0
export let partnersNeededAbove = 0
export let threshold: f64 = 0
let margin: f64 = 0
export let firstUses: usize = 0

/**
 * From now on an extension whose first resource passes `above` needs a partner that completes it below `limit`.
 * If `uses` is not 0, it receives for each arc the least first resource of a label that took it so.
 */
export function requireCompletions(oppositeLabels: usize, above: i32, limit: f64, uses: usize): void {
  partners = oppositeLabels
  partnersNeededAbove = above
  threshold = limit
  firstUses = uses
  margin = Infinity
}

/** The threshold then follows the best path seen, this far above it. */
export function tightenThreshold(newMargin: f64): void {
  margin = newMargin
}

export function hasCompletion(label: usize, arc: usize, resources: v128): bool {
  if (findPartner(label, arc, resources, partners, threshold, JOIN_ANY) === 0) return false
  threshold = min(threshold, joinedCost + margin)
  if (firstUses !== 0) {
    const use = firstUses + (usize(load<i32>(arc, ARC_ID)) << 2)
    store<i32>(use, min(load<i32>(use), load<i32>(label, LABEL_RESOURCES)))
  }
  return true
}
