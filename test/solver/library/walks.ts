// The meaning of a model, written plainly, and its optimum by trying every walk.
import { list } from '../../support/dice.ts'
import { type ArcSpec, COUNTERS, type ModelSpec } from './model-spec.ts'

export interface Walk {
  at: number
  cost: number
  levels: number[]
  isOpen: boolean
  counts: number[]
}

export const add = (first: number[], second: number[]) => first.map((count, index) => count + second[index])
export const noCounts = ({ sets, graphs }: ModelSpec) => list(sets.length + COUNTERS + graphs.length, () => 0)

export function firstWalk(spec: ModelSpec, graph: number): Walk {
  const { pathCost, resources } = spec.graphs[graph]
  const counts = noCounts(spec).with(spec.sets.length + COUNTERS + graph, 1)
  return { at: 0, cost: pathCost, levels: resources.map(({ lower }) => lower), isOpen: false, counts }
}

export function extend(spec: ModelSpec, graph: number, walk: Walk, arc: ArcSpec): Walk | null {
  const { resources, vertices } = spec.graphs[graph]
  const { set, limits = [], opens, closes } = vertices[arc.to]
  const levels = resources.map(({ lower }, at) =>
    Math.max(lower, limits[at]?.lower ?? lower, walk.levels[at] + (arc.consumes[at] ?? 0)),
  )
  const counts = [...walk.counts]
  for (const visited of [arc.set, set]) if (visited !== undefined && ++counts[visited] > 1) return null
  for (const counter of arc.counters) counts[spec.sets.length + counter]++
  if (
    arc.from !== walk.at ||
    levels.some((level, at) => level > Math.min(resources[at].upper, limits[at]?.upper ?? Infinity))
  )
    return null
  if (walk.isOpen ? arc.to === 1 : closes === 0) return null
  return {
    at: arc.to,
    cost: walk.cost + arc.cost,
    levels,
    counts,
    isOpen: opens === 0 || (walk.isOpen && closes !== 0),
  }
}

/** Of the skipped sets and the free variables. It is infinite if a rule is broken. */
export function costOfRest({ sets, graphs, free, rows }: ModelSpec, counts: number[], values: number[]): number {
  const all = [...counts, ...values]
  const isKept = (value: number, lower: number, upper: number) => value >= lower && value <= upper
  const holds =
    rows.every(({ coefficients, lower, upper }) =>
      isKept(
        coefficients.reduce((sum, factor, at) => sum + factor * all[at], 0),
        lower,
        upper,
      ),
    ) &&
    graphs.every(({ leastPaths, mostPaths }, graph) =>
      isKept(counts[sets.length + COUNTERS + graph], leastPaths, mostPaths),
    ) &&
    free.every(({ lower, upper }, at) => Number.isInteger(values[at]) && isKept(values[at], lower, upper))
  const skips = sets.map((set, at) =>
    set === 'elementary' || counts[at] === 1 ? 0 : counts[at] === 0 ? (set.skipCost ?? Infinity) : Infinity,
  )
  return holds
    ? [...skips, ...free.map(({ cost }, at) => cost * values[at])].reduce((sum, cost) => sum + cost, 0)
    : Infinity
}

function keepCheaper<Item extends { cost: number }>(best: Map<string, Item>, key: string, item: Item): boolean {
  return item.cost < (best.get(key)?.cost ?? Infinity) && best.set(key, item) !== null
}

/** Infinite if there is no solution. */
export function optimumOf(spec: ModelSpec): number {
  // Counts that no rule reads would only multiply the states.
  const matters = noCounts(spec).map(
    (_, at) =>
      spec.rows.some(({ coefficients }) => coefficients[at] !== 0) ||
      (at < spec.sets.length ? spec.sets[at] !== 'elementary' : at >= spec.sets.length + COUNTERS),
  )
  const keyOf = (counts: number[]) => counts.filter((_, at) => matters[at]).join()
  let totals = new Map([['', { cost: 0, counts: noCounts(spec) }]])
  spec.graphs.forEach(({ arcs, mostPaths }, graph) => {
    const [seen, paths] = [new Map<string, Walk>(), new Map<string, Walk>()]
    for (const waiting = [firstWalk(spec, graph)]; waiting.length > 0;) {
      const walk = waiting.shift()!
      for (const next of arcs.flatMap((arc) => (arc.from === walk.at && extend(spec, graph, walk, arc)) || [])) {
        if (next.at === 1) keepCheaper(paths, keyOf(next.counts), next)
        else if (keepCheaper(seen, `${next.at} ${next.levels} ${next.isOpen} ${next.counts}`, next)) waiting.push(next)
      }
    }
    for (let round = 0, latest = totals; round < mostPaths; round++) {
      const longer: typeof totals = new Map()
      for (const total of latest.values()) {
        for (const path of paths.values()) {
          if (spec.sets.some((set, at) => set !== 'elementary' && total.counts[at] + path.counts[at] > 1)) continue
          const counts = add(total.counts, path.counts)
          keepCheaper(longer, keyOf(counts), { cost: total.cost + path.cost, counts })
        }
      }
      totals = new Map([...totals, ...(latest = longer)])
    }
  })
  const choices = spec.free.reduce<number[][]>(
    (all, { lower, upper }) => all.flatMap((values) => list(upper - lower + 1, (step) => [...values, lower + step])),
    [[]],
  )
  return [...totals.values()].reduce(
    (least, { cost, counts }) => Math.min(least, ...choices.map((values) => cost + costOfRest(spec, counts, values))),
    Infinity,
  )
}
