// The parts of a label that only some pricing problems have. They never lower a cost, so a labelling without them gives
// completion bounds.
import type { Prices } from '../../master/duals.ts'
import { remembers } from '../../master/rows.ts'
import { timeOf } from '../../model/duration.ts'
import type { Duration, Tokens } from '../../model/model.ts'
import type { PreparedGraph } from '../../model/prepared-model.ts'
import { tokenCount } from '../../model/tokens.ts'
import { hasBit } from './labels.ts'
import { lastChances, type Network } from './network.ts'

/** Positions are those of the trait's own words within a label. */
export interface Trait {
  /** The words of the first label. */
  readonly start: readonly number[]
  /** Fills the words at `to`, and returns what the arc costs besides: infinity if it is barred. */
  extend(words: Int32Array, from: number, to: number, arc: number, level: number): number
  /** What a rival must be cheaper by to dominate. */
  handicap(words: Int32Array, rival: number, own: number): number
}

/** Its words are the least duration, and the latest time at which the path can be here without lasting longer. */
export function durationTrait(graph: PreparedGraph, { longest, waitingCost }: Duration, costScale: number): Trait {
  const { consumption, lower, upper } = timeOf(graph)
  const perWaiting = waitingCost * costScale
  const lastOpening = lower.reduce((latest, opening) => Math.max(latest, opening))
  return {
    start: [0, upper[graph.source]],
    extend(words, from, to, arc) {
      const head = graph.heads[arc]
      const arrival = words[from + 1] + consumption[arc]
      const waiting = Math.max(0, lower[head] - arrival)
      words[to] = words[from] + consumption[arc] + waiting
      words[to + 1] = Math.min(upper[head], arrival + waiting)
      return words[to] > longest ? Infinity : perWaiting * waiting
    },
    handicap(words, rival, own) {
      const extraWaiting = Math.max(0, Math.min(words[own + 1], lastOpening) - words[rival + 1])
      return longest < Infinity && words[rival] + extraWaiting > words[own] ? Infinity : perWaiting * extraWaiting
    },
  }
}

/** A bit for each open token that is not relaxed. */
export function tokenTrait(graph: PreparedGraph, tokens: Tokens, relaxed: readonly number[], network: Network): Trait {
  const [opens, closes] = [tokens.opens, tokens.closes].map((side) =>
    side.map((token) => (relaxed.includes(token) ? -1 : token)),
  )
  const deadlines = lastChances(network, closes, tokenCount(graph))
  const width = Math.ceil(deadlines.length / 32)
  return {
    start: Array(width).fill(0),
    extend(words, from, to, arc, level) {
      const head = graph.heads[arc]
      const token = Math.max(opens[head], closes[head])
      if (token >= 0 && hasBit(words, from, token) !== closes[head] >= 0) return Infinity
      words.copyWithin(to, from, from + width)
      if (token >= 0) words[to + (token >> 5)] ^= 1 << token
      for (let word = 0; word < width; word++) {
        for (let open = words[to + word]; open !== 0; open &= open - 1)
          if (head === graph.sink || level > deadlines[32 * word + 31 - Math.clz32(open & -open)]) return Infinity
      }
      return 0
    },
    handicap(words, rival, own) {
      for (let word = 0; word < width; word++) if (words[rival + word] !== words[own + word]) return Infinity
      return 0
    },
  }
}

/** A word for the state of each rank-1 or touch cut. */
export function cutTrait(graph: PreparedGraph, graphIndex: number, cuts: Prices['rankOneCuts']): Trait {
  const penalties = Float64Array.from(cuts, ({ penalty }) => penalty)
  const effects: { index: number; isKept: boolean; numerator: number }[][] = new Array(graph.tails.length)
  const effectsOf = (arc: number): (typeof effects)[number] =>
    (effects[arc] ??= cuts.flatMap(({ cut }, index) => {
      const isKept = remembers(cut.memories[graphIndex], graph.vertexSets[graph.tails[arc]], graph.headSets[arc])
      const member = cut.sets.indexOf(graph.headSets[arc])
      return isKept || member >= 0 ? [{ index, isKept, numerator: member >= 0 ? cut.numerators[member] : 0 }] : []
    }))
  return {
    start: cuts.map(() => 0),
    extend(words, from, to, arc) {
      let cost = 0
      words.fill(0, to, to + cuts.length)
      for (const { index, isKept, numerator } of effectsOf(arc)) {
        const { kind, denominator } = cuts[index].cut
        const state = (isKept ? words[from + index] : 0) + numerator
        if (state >= denominator) cost += penalties[index]
        words[to + index] = kind === 'touch' ? Math.min(1, state) : state % denominator
      }
      return cost
    },
    handicap(words, rival, own) {
      let owed = 0
      for (let cut = 0; cut < penalties.length; cut++) if (words[rival + cut] > words[own + cut]) owed += penalties[cut]
      return owed
    },
  }
}
