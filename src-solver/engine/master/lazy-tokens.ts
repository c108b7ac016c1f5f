// Labels multiply with the tokens that can be open at once. Where that is too much, the state space is relaxed and then
// grown again (Boland, Dethridge and Dumitrescu 2006), here by what the LP breaks rather than by a single path.
import type { UsedColumn } from '../model/column.ts'
import { brokenTokens, tokenCount } from '../model/tokens.ts'
import type { Workspace } from '../workspace.ts'

/** Only before the first exact pricing, and only once. */
export function mayRelaxTokens({ model, pricing }: Workspace): boolean {
  const isUntried = pricing.lastExactWork === Infinity && pricing.states.every(({ relaxedTokens }) => !relaxedTokens)
  return isUntried && model.graphs.some(({ tokens }) => tokens?.lazy)
}

export function relaxTokens({ model, pricing, statistics }: Workspace): void {
  pricing.states = pricing.states.map((state, index) => {
    const graph = model.graphs[index]
    return graph.tokens?.lazy ? { ...state, relaxedTokens: [...Array(tokenCount(graph)).keys()] } : state
  })
  statistics.count('tokenRelaxations')
}

/**
 * Brings into pricing a few lazy tokens that rule out all the paths that break any, and says if there were such paths.
 * The LP often comes right long before all are in.
 */
export function enforceLazyTokens(workspace: Workspace, used: readonly UsedColumn[]): boolean {
  const { model, pricing, statistics } = workspace
  let faults = used
    .map(({ column: { graph, arcs }, value }) => ({ tokens: brokenTokens(model.graphs[graph], arcs), value }))
    .filter(({ tokens }) => tokens.length > 0)
  if (faults.length === 0) return false
  const chosen = new Set<number>()
  while (faults.length > 0) {
    const weights = new Map<number, number>()
    for (const { tokens, value } of faults)
      for (const token of tokens) weights.set(token, (weights.get(token) ?? 0) + value)
    const [[worst]] = [...weights].sort((first, second) => second[1] - first[1])
    chosen.add(worst)
    faults = faults.filter(({ tokens }) => !tokens.includes(worst))
  }
  for (const graph of pricing.graphs)
    graph.state = { ...graph.state, relaxedTokens: graph.state.relaxedTokens?.filter((token) => !chosen.has(token)) }
  statistics.count('enforcedTokens', chosen.size)
  workspace.hooks.log?.(`  ${chosen.size} tokens enforced`)
  workspace.retireUnfitColumns()
  return true
}
