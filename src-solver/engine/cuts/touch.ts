// Rows that count the paths which touch a group of sets: the strong k-path cuts of Balster et al. (2023). Pricing
// rewards every visit to the group, and takes the reward back as a rank-1 penalty for as long as it remembers an earlier
// one. A forgotten visit only overstates a coefficient, so the row stays valid under any memory.
import type { Memory, Row, TouchRow } from '../master/rows.ts'
import { parentsOf, type UsedColumn } from '../model/column.ts'
import { type TouchCount, type TouchCut, valueOf } from '../model/model.ts'
import type { PreparedModel } from '../model/prepared-model.ts'

/** The cut's left side, at these columns and values of the variables. */
export function touchValue(cut: TouchCut, used: readonly UsedColumn[], values: Float64Array): number {
  const counts = [cut, ...(cut.furtherCounts ?? [])]
  return counts.reduce(
    (sum, count) => sum + pathsTouching(count, used),
    cut.expression ? valueOf(cut.expression, values) : 0,
  )
}

function pathsTouching(cut: TouchCount, used: readonly UsedColumn[]): number {
  const members = new Set(cut.touches)
  return used
    .filter(({ column }) => column.sets.some((set) => members.has(set)))
    .reduce((sum, { column, value }) => sum + value * (cut.weights?.[column.graph] ?? 1), 0)
}

/** It remembers enough to count each used column once, and all that earlier rows on the same sets remember. */
export function toTouchRow(
  model: PreparedModel,
  cut: TouchCut,
  used: readonly UsedColumn[],
  rows: readonly Row[],
): TouchRow {
  const counts = rows.flatMap((row) => (row.kind === 'touch' ? [row, ...(row.furtherCounts ?? [])] : []))
  return {
    ...toCount(model, cut, used, counts),
    lower: cut.leastPaths,
    furtherCounts: cut.furtherCounts?.map((count) => toCount(model, count, used, counts)),
    expression: cut.expression,
  }
}

function toCount(
  model: PreparedModel,
  cut: TouchCount,
  used: readonly UsedColumn[],
  counts: readonly TouchRow[],
): TouchRow {
  const members = new Set(cut.touches)
  const earlier = counts.filter(({ sets }) => sets.length === members.size && sets.every((set) => members.has(set)))
  const memories = model.graphs.map((_, graph): Memory => {
    const sets = new Set([...members, ...earlier.flatMap((row) => [...row.memories[graph].sets])])
    for (const { column } of used) {
      const first = column.graph === graph ? column.sets.findIndex((set) => members.has(set)) : -1
      const last = column.sets.findLastIndex((set) => members.has(set))
      if (first >= 0) for (const set of column.sets.slice(first, last)) sets.add(set)
    }
    const parents = new Set(parentsOf(model, [...sets]))
    model.parentSets.forEach((parent, set) => parents.has(parent) && sets.add(set))
    return { sets, pairs: new Set() }
  })
  const sets = [...members]
  return {
    kind: 'touch',
    lower: 0,
    upper: Infinity,
    sets,
    numerators: sets.map(() => 1),
    denominator: 2,
    memories,
    weights: cut.weights,
  }
}
