import { type Constraint, type Expression, type Model, sumOf } from '../model/model.ts'

/** A row over the model's variables. Its dual only shifts arc costs. */
export interface LinearRow extends Constraint {
  readonly kind: 'model' | 'branch' | 'cut'
}

/** A cut keeps its state along an arc if both ends are in `sets`, or the two are in `pairs`. */
export interface Memory {
  readonly sets: ReadonlySet<number>
  readonly pairs: ReadonlySet<number>
}

export interface RankOneRow {
  readonly kind: 'rank-one'
  readonly lower: number
  readonly upper: number
  readonly sets: readonly number[]
  readonly numerators: readonly number[]
  /** At most 8. */
  readonly denominator: number
  /** Per graph. An enumerated graph remembers everything. */
  readonly memories: readonly Memory[]
  /** Rises with each round of cuts, so that a rollback can find the newest. */
  readonly generation: number
}

/** See cuts/touch.ts. Pricing tracks it as a rank-1 cut whose state stays 1 after a visit. */
export interface TouchRow extends Omit<RankOneRow, 'kind' | 'generation'> {
  readonly kind: 'touch'
  /** By graph; 1 if absent. */
  readonly weights?: readonly number[]
  /** They count in this row; their own limits mean nothing. */
  readonly furtherCounts?: readonly TouchRow[]
  readonly expression?: Expression
}

/** Enumerated routes that overlap in pairs, of which at most one is used. */
export interface CliqueRow {
  readonly kind: 'clique'
  readonly lower: number
  readonly upper: number
  readonly columnKeys: ReadonlySet<number>
}

/** See cuts/extended-capacity.ts. */
export interface ExtendedRow {
  readonly kind: 'extended'
  readonly lower: number
  readonly upper: number
  /** By set. */
  readonly isMember: Uint8Array
  /** Of all members. */
  readonly load: number
  readonly divisor: number
}

/** Whether a path visits a set, counts for a variable or uses an edge at least so many times. */
export interface ComponentBound {
  readonly kind: 'set' | 'variable' | 'edge'
  readonly index: number
  readonly least: number
  readonly isReached: boolean
}

/** Asks for so many paths of one graph that meet all the bounds. See strategies/component-branching.ts. */
export interface ClassRow {
  readonly kind: 'class'
  readonly lower: number
  readonly upper: number
  readonly graph: number
  readonly bounds: readonly ComponentBound[]
}

export type Row = LinearRow | RankOneRow | TouchRow | CliqueRow | ExtendedRow | ClassRow

/** The model's constraints, and the limits on each graph's paths. */
export function modelRows({ constraints, graphs }: Model): LinearRow[] {
  const counts = graphs.map(({ countVariable, leastPaths, mostPaths }) => ({
    ...sumOf([countVariable]),
    lower: leastPaths > 0 ? leastPaths : -Infinity,
    upper: mostPaths,
  }))
  return [...constraints, ...counts].map((row) => ({ ...row, kind: 'model' }))
}

export function isLinear(row: Row): row is LinearRow {
  return row.kind === 'model' || row.kind === 'branch' || row.kind === 'cut'
}

/** The part of a row that is over the model's variables. */
export function expressionOf(row: Row): Expression | undefined {
  if (isLinear(row)) return row
  return row.kind === 'touch' ? row.expression : undefined
}

export function isCut(row: Row): boolean {
  return row.kind !== 'model' && row.kind !== 'branch' && row.kind !== 'class'
}

export function pairKey(first: number, second: number): number {
  return first < second ? (first << 15) | second : (second << 15) | first
}

export function pairEnds(key: number): [number, number] {
  return [key >> 15, key & 0x7fff]
}

export function remembers(memory: Memory, first: number, second: number): boolean {
  return memory.pairs.has(pairKey(first, second)) || (memory.sets.has(first) && memory.sets.has(second))
}
