import type { Graph } from './model.ts'

export function tokenCount({ tokens }: Graph): number {
  return tokens ? 1 + Math.max(-1, ...tokens.opens, ...tokens.closes) : 0
}

export function fitsTokens(graph: Graph, arcs: Int32Array, relaxed: readonly number[] = []): boolean {
  return !graph.tokens || brokenTokens(graph, arcs).every((token) => relaxed.includes(token))
}

/** Those that the path opens while open, closes while closed, or leaves open. */
export function brokenTokens({ tokens, heads }: Graph, arcs: Int32Array): number[] {
  if (!tokens) return []
  const open = new Set<number>()
  const broken: number[] = []
  for (const arc of arcs) {
    const [opened, closed] = [tokens.opens[heads[arc]], tokens.closes[heads[arc]]]
    if (open.has(opened)) broken.push(opened)
    if (closed >= 0 && !open.delete(closed)) broken.push(closed)
    if (opened >= 0) open.add(opened)
  }
  return [...new Set([...broken, ...open])]
}
