// Label setting in one direction, for the relaxations that the kernel does not know. Labels are settled by rising level,
// so a rival never has a higher one and no settled label is taken back.
import type { PricedPath } from '../../pricing/graph-pricer.ts'
import type { Neighbourhoods } from '../../pricing/neighbourhoods.ts'
import type { Statistics } from '../../statistics.ts'
import { CompletionBounds } from './completion-bounds.ts'
import { RunningHoleSet } from './hole-sets.ts'
import { ARC, hasBit, Labels, LEVEL, NONE, PARENT } from './labels.ts'
import type { LoopRule } from './loops.ts'
import { lastChances, type Network } from './network.ts'
import { type Challenger, ListShelf, PrefixTree, type Shelf } from './shelves.ts'
import type { Trait } from './traits.ts'

export interface Search {
  readonly network: Network
  readonly neighbourhoods: Neighbourhoods
  readonly elementarySetCount: number
  readonly traits: readonly Trait[]
  readonly loops: LoopRule | null
  readonly prefixTree: boolean
  /** Labels obey their memory and history but dominate regardless of them, so the cheapest path may be lost. */
  readonly isHeuristic: boolean
  /** From the other direction, under rules that are no stricter and a threshold that is no lower. */
  readonly bounds: CompletionBounds | null
  /** Up to `most` paths are sought that cost less than this. */
  readonly threshold: number
  readonly most: number
  readonly memoryBytes: number
}

export const byCost = (first: PricedPath, second: PricedPath): number => first.reducedCost - second.reducedCost

/** Runs a search and books its work. Null if it outgrows its memory, or the work done in all passes `lastWork`. */
export function runSearch(
  search: Search,
  statistics: Statistics,
  lastWork: number,
): { paths: PricedPath[]; bounds: CompletionBounds } | null {
  const labelling = new Labelling(search)
  const paths = labelling.run(lastWork - statistics.work)
  statistics.work += labelling.work
  statistics.count('strategyLabels', labelling.settled.length)
  return paths && { paths, bounds: labelling.bounds }
}

/** Lets equal paths, summed in another order, dominate each other. */
const ROUNDING = 1e-11
const WORK = { arc: 30, label: 50, word: 2, neighbour: 6, rival: 20, holeSet: 100, queue: 250 }

export class Labelling implements Challenger {
  readonly bounds: CompletionBounds
  /** In the order of their turns. */
  readonly settled: number[] = []
  readonly labels: Labels
  work: number = 0
  cost: number = 0
  private readonly search: Search
  /** The loop rule comes first. */
  private readonly traits: readonly Trait[]
  private readonly memoryAt: number
  private readonly traitsAt: number
  private readonly lastChances: Float64Array
  private readonly holes: RunningHoleSet | null
  private readonly shelves: Shelf[]
  private readonly arrivals: number[] = []
  /** What a path must beat to be among the arrivals. */
  private toBeat: number
  /** Where the words of the challenger begin. */
  private at: number = 0

  constructor(search: Search) {
    const { network, loops, neighbourhoods } = search
    this.search = search
    this.traits = loops ? [loops, ...search.traits] : search.traits
    this.memoryAt = LEVEL + network.lanes.length
    this.traitsAt = this.memoryAt + Math.ceil(neighbourhoods.length / 32)
    this.labels = new Labels(this.traits.reduce((width, { start }) => width + start.length, this.traitsAt))
    this.lastChances = lastChances(network, network.sets, neighbourhoods.length)
    this.holes = loops && !search.isHeuristic ? new RunningHoleSet(loops.length) : null
    this.shelves = network.leaving.map(() =>
      search.prefixTree && !search.isHeuristic ? new PrefixTree() : new ListShelf(),
    )
    this.bounds = new CompletionBounds(network.sets.length)
    this.toBeat = search.most > 0 ? search.threshold : -Infinity
  }

  /** Cheapest first, or null if a limit is passed. */
  run(workLimit: number): PricedPath[] | null {
    const { labels } = this
    const { network, memoryBytes } = this.search
    const root = labels.create()
    labels.words.set([NONE, NONE, ...network.lanes.map(({ start }) => start)])
    labels.words.set(
      this.traits.flatMap(({ start }) => start),
      this.traitsAt,
    )
    labels.costs[root] = network.startCost
    this.settle(root, network.start)
    for (let label = labels.dequeue(); label !== NONE; label = labels.dequeue()) {
      this.work += WORK.queue
      if (this.work > workLimit || 2 * labels.bytes > memoryBytes) return null
      const vertex = network.heads[labels.words[label * labels.width + ARC]]
      if (this.isDominated(label, vertex)) labels.discard(label)
      else this.settle(label, vertex)
    }
    this.trimArrivals()
    return this.arrivals.map((label) => ({ arcs: labels.arcsOf(label), reducedCost: labels.costs[label] }))
  }

  remembers(set: number): boolean {
    return hasBit(this.labels.words, this.at + this.memoryAt, set)
  }

  yieldsTo(rival: number): boolean {
    const { at, memoryAt, traitsAt, traits, holes } = this
    const { words, costs, width } = this.labels
    const rivalAt = rival * width
    this.work += WORK.rival
    let slack = this.cost - costs[rival]
    if (slack < 0) return false
    for (let word = LEVEL + 1; word < memoryAt; word++) if (words[rivalAt + word] > words[at + word]) return false
    if (!this.search.isHeuristic)
      for (let word = memoryAt; word < traitsAt; word++) if (words[rivalAt + word] & ~words[at + word]) return false
    this.work += WORK.word * width
    for (let trait = 0, word = traitsAt; trait < traits.length; word += traits[trait++].start.length) {
      slack -= traits[trait].handicap(words, rivalAt + word, at + word)
      if (slack < 0) return false
    }
    if (!holes) return true
    this.work += WORK.holeSet
    holes.intersect(words, rivalAt + traitsAt, at + traitsAt)
    return holes.isEmpty
  }

  private isDominated(label: number, vertex: number): boolean {
    this.at = label * this.labels.width
    this.cost = this.labels.costs[label] + ROUNDING
    this.holes?.reset()
    return this.shelves[vertex].defeats(this)
  }

  private settle(label: number, vertex: number): void {
    const { labels } = this
    const { network, neighbourhoods, bounds, threshold } = this.search
    const { consumption, lows, highs } = network.lanes[0]
    const at = label * labels.width
    const level = labels.words[at + LEVEL]
    const cost = labels.costs[label]
    const isRemembered = (set: number): boolean => hasBit(labels.words, at + this.memoryAt, set)
    if (this.search.isHeuristic && vertex !== network.start) this.fillMemory(at, vertex)
    this.settled.push(label)
    this.shelves[vertex].add(label, cost, () => neighbourhoods[network.sets[vertex]].filter(isRemembered))
    this.bounds.record(vertex, level, cost)
    this.work += WORK.arc * network.leaving[vertex].length
    for (const arc of network.leaving[vertex]) {
      const head = network.heads[arc]
      const nextLevel = Math.max(lows[arc], level + consumption[arc])
      if (nextLevel > highs[arc] || isRemembered(network.sets[head])) continue
      if (bounds && cost + network.costs[arc] + bounds.least(head, nextLevel) >= threshold) continue
      const next = labels.create()
      const isFeasible = this.extend(label, arc, next)
      if (isFeasible && head === network.end) this.arrive(next)
      else if (isFeasible && !this.isDominated(next, head)) labels.enqueue(next)
      else labels.discard(next)
    }
  }

  private extend(label: number, arc: number, next: number): boolean {
    const { memoryAt, traitsAt, traits } = this
    const { network, isHeuristic } = this.search
    const { words, costs, width } = this.labels
    const from = label * width
    const to = next * width
    this.work += WORK.label + WORK.word * width
    words[to + ARC] = arc
    words[to + PARENT] = label
    for (let word = LEVEL; word < memoryAt; word++) {
      const { consumption, lows, highs } = network.lanes[word - LEVEL]
      const value = Math.max(lows[arc], words[from + word] + consumption[arc])
      if (value > highs[arc]) return false
      words[to + word] = value
    }
    const level = words[to + LEVEL]
    if (!isHeuristic) this.fillMemory(to, network.heads[arc])
    let cost = costs[label] + network.costs[arc]
    for (let trait = 0, word = traitsAt; trait < traits.length; word += traits[trait++].start.length) {
      cost += traits[trait].extend(words, from + word, to + word, arc, level)
      if (cost === Infinity) return false
    }
    costs[next] = cost
    return true
  }

  private fillMemory(at: number, vertex: number): void {
    const { memoryAt, traitsAt } = this
    const { network, neighbourhoods, elementarySetCount } = this.search
    const { words, width } = this.labels
    const inherited = words[at + PARENT] * width + memoryAt
    const ownSet = network.sets[vertex]
    this.work += WORK.neighbour * neighbourhoods[ownSet].length
    for (let word = memoryAt; word < traitsAt; word++) words[at + word] = 0
    for (const set of neighbourhoods[ownSet]) {
      // To remember a set that is out of reach bars nothing, and lets more labels dominate (Boland et al. 2006, 2.3).
      const isBarred = set === ownSet || hasBit(words, inherited, set) || words[at + LEVEL] > this.lastChances[set]
      if (isBarred && set < elementarySetCount) words[at + memoryAt + (set >> 5)] |= 1 << set
    }
  }

  private arrive(label: number): void {
    if (this.labels.costs[label] >= this.toBeat) this.labels.discard(label)
    else if (this.arrivals.push(label) > 2 * this.search.most) this.trimArrivals()
  }

  private trimArrivals(): void {
    const { arrivals, labels } = this
    arrivals.sort((first, second) => labels.costs[first] - labels.costs[second])
    const surplus = arrivals.splice(this.search.most)
    if (surplus.length > 0) this.toBeat = labels.costs[surplus[0]]
    for (const label of surplus) labels.discard(label)
  }
}
