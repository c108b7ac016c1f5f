import type { PreparedModel } from '../../model/prepared-model.ts'
import type { Follower } from '../followers.ts'
import { holds } from './hole-sets.ts'
import { NONE } from './labels.ts'
import type { Trait } from './traits.ts'

/**
 * Rules on the sequence of elementarity sets along a path. Other vertices are deadheading, and do not count.
 *
 * The words are a history as in hole-sets.ts, then the set that must come next. In the second family of tasks each set
 * stands for itself, but two that may not follow each other share one task.
 */
export class LoopRule implements Trait {
  readonly length: number
  readonly start: readonly number[]
  private readonly model: PreparedModel
  private readonly graph: number
  private readonly sharedTasks: Int32Array
  private readonly partners: Int32Array

  constructor(model: PreparedModel, graph: number, length: number, followers: readonly Follower[]) {
    this.model = model
    this.graph = graph
    this.length = length
    this.start = Array(length + 2).fill(NONE)
    this.sharedTasks = new Int32Array(model.setCount).map((_, set) => (followers.length > 0 ? set : NONE))
    this.partners = new Int32Array(model.setCount).fill(NONE)
    for (const { follows, first, second } of followers) {
      if (follows) [this.partners[first], this.partners[second]] = [second, first]
      else this.sharedTasks[second] = first
    }
  }

  extend(words: Int32Array, from: number, to: number, arc: number): number {
    const { length } = this
    const { headSets, headParents, heads, sink } = this.model.graphs[this.graph]
    const set = headSets[arc]
    const awaited = words[from + length + 1]
    if (set >= this.model.elementarySetCount) {
      words.copyWithin(to, from, from + length + 2)
      return heads[arc] === sink && awaited !== NONE ? Infinity : 0
    }
    const shared = this.sharedTasks[set]
    if (holds(words, from, length, headParents[arc]) || (shared !== NONE && shared === words[from + length]))
      return Infinity
    if (awaited !== NONE && awaited !== set) return Infinity
    for (let back = length - 1; back >= 0; back--)
      words[to + back] = back === 0 ? headParents[arc] : words[from + back - 1]
    words[to + length] = shared
    words[to + length + 1] = awaited === NONE ? this.partners[set] : NONE
    return 0
  }

  /** The history is left to the hole sets. */
  handicap(words: Int32Array, rival: number, own: number): number {
    return words[rival + this.length + 1] === words[own + this.length + 1] ? 0 : Infinity
  }

  allows(arcs: Int32Array): boolean {
    const words = Int32Array.from(this.start)
    return arcs.every((arc) => this.extend(words, 0, 0, arc) === 0)
  }
}
