import type { LabelCounts, Search } from './bidirectional.ts'
import type { Kernel } from './kernel-host.ts'

/**
 * Exact pricing where the longest duration seldom binds, but would multiply the labels. Two passes ignore it, and a
 * third that heeds it follows only the labels that those can complete. Null if the budget ran out.
 */
export function searchLimitLast({ calls }: Kernel, search: Search): (LabelCounts & { lastShare: number }) | null {
  const { midpoint, threshold } = search
  calls.beginPricing(search.stage, search.layers, search.most)
  calls.heedLimit(false)
  const secondHalves = calls.labelBackward(midpoint)
  const completions = calls.labelCompletions(secondHalves, midpoint, threshold)
  const relaxedWork = calls.workSpent()
  calls.labelWithin(completions, threshold)
  if (calls.isOverBudget()) return null
  const lastShare = 1 - relaxedWork / calls.workSpent()
  return { forward: calls.labelCount(completions), backward: calls.labelCount(secondHalves), lastShare }
}
