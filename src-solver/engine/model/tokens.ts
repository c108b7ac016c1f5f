import type { Graph } from './model.ts'

export function tokenCount({ tokens }: Graph): number {
  return tokens ? 1 + Math.max(-1, ...tokens.opens, ...tokens.closes) : 0
}

export function fitsTokens({ tokens, heads }: Graph, arcs: Int32Array): boolean {
  if (!tokens) return true
  const open = new Set<number>()
  for (const arc of arcs) {
    const [opened, closed] = [tokens.opens[heads[arc]], tokens.closes[heads[arc]]]
    if (open.has(opened) || (closed >= 0 && !open.delete(closed))) return false
    if (opened >= 0) open.add(opened)
  }
  return open.size === 0
}
