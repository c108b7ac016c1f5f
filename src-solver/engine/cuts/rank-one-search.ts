// Finds rank-1 cuts that a solution violates with full memory (Pecin et al. 2017; Pessoa et al. 2020, 5.2).
import type { UsedColumn } from '../model/column.ts'

export interface Multipliers {
  readonly numerators: readonly number[]
  readonly denominator: number
}

export interface RankOneCandidate extends Multipliers {
  readonly sets: readonly number[]
  readonly violation: number
}

const fractions = (denominator: number, ...numerators: number[]): Multipliers => ({ numerators, denominator })

/** All the vectors of four and five rows that are not implied by others, then the elementary cuts. */
export const LARGER_MULTIPLIERS: readonly Multipliers[] = [
  fractions(3, 2, 1, 1, 1),
  fractions(3, 1, 1, 1, 1, 1),
  fractions(4, 2, 2, 1, 1, 1),
  fractions(4, 3, 1, 1, 1, 1),
  fractions(5, 3, 2, 2, 1, 1),
  fractions(2, 1, 1, 1, 1, 1),
  fractions(3, 2, 2, 2, 1, 1),
  fractions(4, 3, 3, 2, 2, 1),
  fractions(5, 4, 1, 1, 1, 1, 1),
  fractions(6, 5, 1, 1, 1, 1, 1, 1),
  fractions(7, 6, 1, 1, 1, 1, 1, 1, 1),
]

const LEAST_VIOLATION = 0.02
const MOST_STEPS = 30
const NEAR_SETS = 24

export function rightSide({ numerators, denominator }: Multipliers): number {
  return Math.floor(numerators.reduce((sum, numerator) => sum + numerator, 0) / denominator)
}

export class RankOneSearch {
  private readonly setCount: number
  private readonly random: () => number
  private readonly values: Float64Array
  /** The packing sets of the columns end to end, and per set its columns; either repeats for a repeated visit. */
  private readonly flatSets: Int32Array
  private readonly flatStarts: Int32Array
  private readonly columnsOf: number[][]
  /** Per set, itself and the nearest that some column visits. */
  private readonly choices: number[][]
  /** Per pair of sets, the value of the columns that visit both. */
  private readonly together: Float64Array
  /** Per column, the sum of the numerators that it collects from the cut in hand. */
  private readonly collected: Int32Array
  private readonly gains: Float64Array
  private readonly tipping: Int32Array

  constructor(
    used: readonly UsedColumn[],
    setCount: number,
    nearest: readonly (readonly number[])[],
    random: () => number,
  ) {
    const fractional = used.filter(({ value }) => value < 1 - 1e-6)
    this.setCount = setCount
    this.random = random
    this.values = Float64Array.from(fractional, ({ value }) => value)
    const setsOf = fractional.map(({ column }) => column.sets.filter((set) => set < setCount))
    this.columnsOf = Array.from({ length: setCount }, () => [])
    this.together = new Float64Array(setCount * setCount)
    this.collected = new Int32Array(fractional.length)
    this.tipping = new Int32Array(fractional.length + 1)
    this.gains = new Float64Array(setCount)
    this.flatSets = Int32Array.from(setsOf.flat())
    this.flatStarts = new Int32Array(setsOf.length + 1)
    setsOf.forEach((sets, column) => {
      this.flatStarts[column + 1] = this.flatStarts[column] + sets.length
      for (const set of sets) {
        this.columnsOf[set].push(column)
        for (const other of sets) this.together[set * setCount + other] += this.values[column]
      }
    })
    const isVisited = (set: number): boolean => set < setCount && this.columnsOf[set].length > 0
    this.choices = this.columnsOf.map((_, set) => [set, ...nearest[set].filter(isVisited).slice(0, NEAR_SETS)])
  }

  singles(): RankOneCandidate[] {
    return this.columnsOf.flatMap((_, set) => this.candidate([set], fractions(2, 1)) ?? [])
  }

  /** Every violated triple in which one set shares columns with both others. */
  triples(): RankOneCandidate[] {
    const { setCount, together } = this
    const found: RankOneCandidate[] = []
    const halves = fractions(2, 1, 1, 1)
    for (let first = 0; first < setCount; first++) {
      const partners = this.partnersOf(first)
      partners.forEach((second, position) => {
        for (let next = position + 1; next < partners.length; next++) {
          const third = partners[next]
          const across = together[second * setCount + third]
          if (across > 0 && second < first) continue
          if (together[first * setCount + second] + together[first * setCount + third] + across < 1 + LEAST_VIOLATION)
            continue
          const candidate = this.candidate([first, second, third], halves)
          if (candidate) found.push(candidate)
        }
      })
    }
    return found
  }

  /** Best-improvement exchange of one member at a time, from a random start near each set. */
  larger(multipliers: Multipliers): RankOneCandidate[] {
    const found: RankOneCandidate[] = []
    for (let seed = 0; seed < this.setCount; seed++) {
      const choices = this.choices[seed]
      if (this.columnsOf[seed].length === 0 || choices.length < multipliers.numerators.length) continue
      const sets = this.randomStart(choices, multipliers.numerators.length)
      this.climb(sets, choices, multipliers)
      const candidate = this.candidate(sets, multipliers)
      if (candidate) found.push(candidate)
    }
    return found
  }

  private partnersOf(set: number): number[] {
    const partners: number[] = []
    for (let other = 0; other < this.setCount; other++) {
      if (other !== set && this.together[set * this.setCount + other] > 0) partners.push(other)
    }
    return partners
  }

  /** Favours sets that share about half their columns with the seed: always or never together, they cut nothing. */
  private randomStart(choices: readonly number[], size: number): number[] {
    const { gains: appeal } = this
    const sets = [choices[0]]
    for (const set of choices) {
      const share = this.together[sets[0] * this.setCount + set]
      appeal[set] = Math.max(0, 0.05 + share * (1 - share)) * this.random()
    }
    while (sets.length < size) {
      appeal[sets[sets.length - 1]] = -1
      let best = sets[0]
      for (const set of choices) if (appeal[set] > appeal[best]) best = set
      sets.push(best)
    }
    return sets
  }

  private collect(set: number, numerator: number): void {
    for (const column of this.columnsOf[set]) this.collected[column] += numerator
  }

  private climb(sets: number[], choices: readonly number[], { numerators, denominator }: Multipliers): void {
    const { gains } = this
    sets.forEach((set, member) => this.collect(set, numerators[member]))
    // Repeated visits make the gains inexact, so only a limit on the steps keeps the climb from circling.
    for (let step = 0, unchanged = 0; unchanged < sets.length && step < MOST_STEPS; step++) {
      const member = sets.length - 1 - (step % sets.length)
      const numerator = numerators[member]
      this.collect(sets[member], -numerator)
      for (const set of choices) gains[set] = 0
      this.addGains(numerator, denominator)
      let best = sets[member]
      for (const set of choices) if (gains[set] > gains[best] + 1e-6 && !sets.includes(set)) best = set
      unchanged = best === sets[member] ? unchanged + 1 : 1
      sets[member] = best
      this.collect(best, numerator)
    }
    sets.forEach((set, member) => this.collect(set, -numerators[member]))
  }

  /** For each set, the value of the columns that its numerator would carry over a multiple of the denominator. */
  private addGains(numerator: number, denominator: number): void {
    const { gains, collected, values, tipping, flatStarts, flatSets } = this
    let tips = 0
    for (let sum = denominator - numerator; sum < 32; sum += denominator) tips |= ((1 << numerator) - 1) << sum
    let count = 0
    for (let column = 0; column < collected.length; column++) {
      tipping[count] = column
      count += (tips >>> collected[column]) & 1
    }
    for (let place = 0; place < count; place++) {
      const column = tipping[place]
      const value = values[column]
      for (let slot = flatStarts[column], end = flatStarts[column + 1]; slot < end; slot++)
        gains[flatSets[slot]] += value
    }
  }

  private candidate(sets: readonly number[], multipliers: Multipliers): RankOneCandidate | null {
    const { collected } = this
    for (let member = 0; member < sets.length; member++) this.collect(sets[member], multipliers.numerators[member])
    let violation = -rightSide(multipliers)
    for (const set of sets) {
      for (const column of this.columnsOf[set]) {
        violation += this.values[column] * Math.floor(collected[column] / multipliers.denominator)
        collected[column] = 0
      }
    }
    return violation < LEAST_VIOLATION ? null : { ...multipliers, sets, violation }
  }
}
