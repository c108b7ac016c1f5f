import { extendedCoefficient } from '../cuts/extended-capacity.ts'
import type { Column } from '../model/column.ts'
import type { PreparedModel } from '../model/prepared-model.ts'
import { meets } from '../strategies/column-classes.ts'
import {
  type ClassRow,
  expressionOf,
  type ExtendedRow,
  type Memory,
  type RankOneRow,
  remembers,
  type Row,
  type TouchRow,
} from './rows.ts'

export interface Entries {
  readonly rows: number[]
  readonly values: number[]
}

/** Computes the coefficients of columns in a fixed list of rows, visiting only the rows that a column touches. */
export class Coefficients {
  private readonly model: PreparedModel
  private readonly isEnumerated: readonly boolean[]
  /** The cuts that keep a state along a path, and the row that each counts in. */
  private readonly tracked: (RankOneRow | TouchRow)[] = []
  private readonly trackedRows: number[] = []
  /** Per variable: row, coefficient, row, coefficient and so on. Per set alike, with tracked cuts for rows. */
  private readonly byVariable: (number[] | undefined)[]
  private readonly bySet: number[][]
  private readonly cliques: [number, ReadonlySet<number>][] = []
  private readonly extendedCuts: [number, ExtendedRow][] = []
  private readonly classes: [number, ClassRow][] = []
  private readonly sums: Float64Array
  private readonly states: Int32Array
  private readonly lastVisits: Int32Array
  private readonly touched: number[] = []

  constructor(model: PreparedModel, rows: readonly Row[], isEnumerated: readonly boolean[]) {
    this.model = model
    this.isEnumerated = isEnumerated
    this.byVariable = new Array(model.variableCount)
    this.bySet = Array.from({ length: model.setCount + 1 }, () => [])
    this.sums = new Float64Array(rows.length)
    rows.forEach((row, index) => {
      const expression = expressionOf(row)
      expression?.variables.forEach((variable, term) =>
        (this.byVariable[variable] ??= []).push(index, expression.coefficients[term]),
      )
      if (row.kind === 'clique') this.cliques.push([index, row.columnKeys])
      else if (row.kind === 'extended') this.extendedCuts.push([index, row])
      else if (row.kind === 'class') this.classes.push([index, row])
      else if (row.kind === 'rank-one') this.track(row, index)
      else if (row.kind === 'touch') for (const count of [row, ...(row.furtherCounts ?? [])]) this.track(count, index)
    })
    this.states = new Int32Array(this.tracked.length)
    this.lastVisits = new Int32Array(this.tracked.length)
  }

  ofVariable(variable: number): Entries {
    this.addVariable(variable)
    return this.collect()
  }

  ofColumn(column: Column): Entries {
    const { mappingStarts, mappedVariables, countVariable } = this.model.graphs[column.graph]
    this.addVariable(countVariable)
    for (const arc of column.arcs) {
      for (let slot = mappingStarts[arc]; slot < mappingStarts[arc + 1]; slot++) this.addVariable(mappedVariables[slot])
    }
    this.addRankOneCuts(column)
    for (const [row, keys] of this.cliques) if (keys.has(column.key)) this.add(row, 1)
    const { loads, graphs } = this.model
    for (const [row, { graph, bounds }] of this.classes)
      if (graph === column.graph && bounds.every((bound) => meets(graphs[graph], bound, column.arcs))) this.add(row, 1)
    for (const [row, cut] of this.extendedCuts)
      if (loads) this.add(row, extendedCoefficient(loads, cut, column, this.isEnumerated[column.graph]))
    return this.collect()
  }

  private track(cut: RankOneRow | TouchRow, row: number): void {
    cut.sets.forEach((set, member) => this.bySet[set].push(this.tracked.length, cut.numerators[member]))
    this.tracked.push(cut)
    this.trackedRows.push(row)
  }

  private add(row: number, amount: number): void {
    if (this.sums[row] === 0) this.touched.push(row)
    this.sums[row] += amount
  }

  private addVariable(variable: number): void {
    const terms = this.byVariable[variable]
    if (terms) for (let term = 0; term < terms.length; term += 2) this.add(terms[term], terms[term + 1])
  }

  private addRankOneCuts({ sets, graph }: Column): void {
    const { states, lastVisits } = this
    for (let position = 0; position < sets.length; position++) {
      const members = this.bySet[sets[position]]
      for (let member = 0; member < members.length; member += 2) {
        const index = members[member]
        const cut = this.tracked[index]
        const isKept =
          states[index] > 0 &&
          (this.isEnumerated[graph] || remembersStretch(cut.memories[graph], sets, lastVisits[index], position))
        states[index] = (isKept ? states[index] : 0) + members[member + 1]
        lastVisits[index] = position
        if (cut.kind === 'touch') {
          if (!isKept) this.add(this.trackedRows[index], cut.weights?.[graph] ?? 1)
        } else if (states[index] >= cut.denominator) {
          states[index] -= cut.denominator
          this.add(this.trackedRows[index], 1)
        }
      }
    }
    for (const set of sets) {
      const members = this.bySet[set]
      for (let member = 0; member < members.length; member += 2) states[members[member]] = 0
    }
  }

  private collect(): Entries {
    const entries: Entries = { rows: [], values: [] }
    for (const row of this.touched) {
      if (this.sums[row] === 0) continue
      entries.rows.push(row)
      entries.values.push(this.sums[row])
      this.sums[row] = 0
    }
    this.touched.length = 0
    return entries
  }
}

function remembersStretch(memory: Memory, sets: readonly number[], from: number, to: number): boolean {
  for (let position = from; position < to; position++) {
    if (!remembers(memory, sets[position], sets[position + 1])) return false
  }
  return true
}

export function dot({ rows, values }: Entries, duals: Float64Array): number {
  let sum = 0
  for (let entry = 0; entry < rows.length; entry++) sum += values[entry] * duals[rows[entry]]
  return sum
}
