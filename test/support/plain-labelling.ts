// The oracle for the kernel: forward labelling on objects and sets, with no buckets, no joins and no tricks.
import type { Prices } from '../../src-solver/engine/master/duals.ts'
import { remembers } from '../../src-solver/engine/master/rows.ts'
import type { PreparedModel } from '../../src-solver/engine/model/prepared-model.ts'
import type { Neighbourhoods } from '../../src-solver/engine/pricing/neighbourhoods.ts'

export interface Label {
  vertex: number
  cost: number
  resources: number[]
  /** In a timed graph: the least duration, and the latest time at which the path can be here with it. */
  duration: number
  unhurried: number
  memory: Set<number>
  states: number[]
  /** The open tokens, in order. */
  tokens: number[]
  isDominated?: boolean
}

export class PlainLabelling {
  private readonly graph
  private readonly index
  private readonly model
  private readonly neighbourhoods
  private readonly prices

  constructor(model: PreparedModel, index: number, neighbourhoods: Neighbourhoods, prices: Prices) {
    this.model = model
    this.index = index
    this.graph = model.graphs[index]
    this.neighbourhoods = neighbourhoods
    this.prices = prices
  }

  private get time() {
    return this.graph.resources[this.graph.duration?.resource ?? 0]
  }

  get root(): Label {
    const { graph, prices } = this
    return {
      vertex: graph.source,
      cost: graph.pathCost * this.model.costScale - prices.rewards[graph.countVariable],
      resources: graph.resources.map(({ lower }) => lower[graph.source]),
      duration: 0,
      unhurried: this.time.upper[graph.source],
      memory: new Set(),
      states: prices.rankOneCuts.map(() => 0),
      tokens: [],
    }
  }

  arcsFrom(vertex: number): number[] {
    return [...this.graph.tails.keys()].filter((arc) => this.graph.tails[arc] === vertex)
  }

  extend(label: Label, arc: number): Label | null {
    const { graph, prices } = this
    const vertex = graph.heads[arc]
    const set = graph.vertexSets[vertex]
    const resources = graph.resources.map(({ consumption, lower }, r) =>
      Math.max(lower[vertex], label.resources[r] + consumption[arc]),
    )
    if (label.memory.has(set) || graph.resources.some(({ upper }, r) => resources[r] > upper[vertex])) return null

    const [opened, closed] = [graph.tokens?.opens[vertex] ?? -1, graph.tokens?.closes[vertex] ?? -1]
    if (label.tokens.includes(opened) || (closed >= 0 && !label.tokens.includes(closed))) return null
    const tokens = [...label.tokens, opened].filter((token) => token >= 0 && token !== closed).sort()
    if (vertex === graph.sink && tokens.length > 0) return null

    const { time } = this
    const waiting = graph.duration ? Math.max(0, time.lower[vertex] - label.unhurried - time.consumption[arc]) : 0
    const unhurried = Math.min(time.upper[vertex], label.unhurried + time.consumption[arc] + waiting)
    const duration = label.duration + time.consumption[arc] + waiting
    if (duration > (graph.duration?.longest ?? Infinity)) return null

    let cost = label.cost + (graph.costs[arc] + waiting * (graph.duration?.waitingCost ?? 0)) * this.model.costScale
    for (let slot = graph.mappingStarts[arc]; slot < graph.mappingStarts[arc + 1]; slot++)
      cost -= prices.rewards[graph.mappedVariables[slot]]
    const states = prices.rankOneCuts.map(({ cut, penalty }, c) => {
      const kept = remembers(cut.memories[this.index], graph.vertexSets[label.vertex], set) ? label.states[c] : 0
      if (cut.kind === 'touch') {
        if (kept === 0 && cut.sets.includes(set)) cost -= penalty
        return kept | Number(cut.sets.includes(set))
      }
      const state = kept + (cut.numerators[cut.sets.indexOf(set)] ?? 0)
      if (state >= cut.denominator) cost += penalty
      return state % cut.denominator
    })
    const memory = new Set(this.neighbourhoods[set].filter((other) => other === set || label.memory.has(other)))
    return { vertex, cost, resources, duration, unhurried, memory, states, tokens }
  }

  /** The reduced cost of a path, or null if it is not feasible. */
  costOf(arcs: Int32Array): number | null {
    let label: Label | null = this.root
    for (const arc of arcs) label = label?.vertex === this.graph.tails[arc] ? this.extend(label, arc) : null
    return label?.vertex === this.graph.sink ? label.cost : null
  }

  leastCost(): number {
    const leaving = [...this.graph.sets.keys()].map((vertex) => this.arcsFrom(vertex))
    const settled = leaving.map((): Label[] => [])
    let waiting = [this.root]
    while (waiting.length > 0) {
      const next: Label[] = []
      for (const label of waiting) {
        for (const arc of label.isDominated ? [] : leaving[label.vertex]) {
          const extended = this.extend(label, arc)
          if (!extended || settled[extended.vertex].some((other) => this.dominates(other, extended))) continue
          for (const other of settled[extended.vertex]) other.isDominated = this.dominates(extended, other)
          settled[extended.vertex] = [...settled[extended.vertex].filter((other) => !other.isDominated), extended]
          next.push(extended)
        }
      }
      waiting = next
    }
    return Math.min(...settled[this.graph.sink].map(({ cost }) => cost))
  }

  dominates(first: Label, second: Label): boolean {
    if (first.cost > second.cost || first.resources.some((amount, r) => amount > second.resources[r])) return false
    if (this.graph.duration && (first.duration > second.duration || first.unhurried < second.unhurried)) return false
    if (`${first.tokens}` !== `${second.tokens}`) return false
    const owed = this.prices.rankOneCuts.reduce(
      (sum, { penalty }, c) => sum + (first.states[c] > second.states[c] ? penalty : 0),
      0,
    )
    return first.cost + owed <= second.cost && [...first.memory].every((set) => second.memory.has(set))
  }
}
