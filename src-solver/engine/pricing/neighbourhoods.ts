// The ng-route relaxation (Baldacci, Mingozzi and Roberti 2011): a path may return to a set only after passing a set
// whose neighbourhood lacks it.
import { parentsOf, type UsedColumn } from '../model/column.ts'
import type { PreparedModel } from '../model/prepared-model.ts'
import { NEIGHBOUR_SLOTS } from './kernel/layout.ts'

/** Per parent set, itself and then its neighbours. The stand-in set has none, not even itself. */
export type Neighbourhoods = readonly (readonly number[])[]

const SHORT_CYCLE = 5
const COLUMNS_PER_GROWTH = 100

export function nearestNeighbourhoods(model: PreparedModel, size: number): Neighbourhoods {
  const others = Math.max(1, Math.min(size, NEIGHBOUR_SLOTS)) - 1
  return [...model.nearestSets.map((nearest, set) => [set, ...nearest.slice(0, others)]), []]
}

/** The start and end positions of each return to a set. */
export function cyclesOf({ elementarySetCount }: PreparedModel, sets: readonly number[]): [number, number][] {
  const cycles: [number, number][] = []
  for (let end = 1; end < sets.length; end++) {
    const start = sets.lastIndexOf(sets[end], end - 1)
    if (start >= 0 && sets[end] < elementarySetCount) cycles.push([start, end])
  }
  return cycles
}

export function isNgPath(model: PreparedModel, neighbourhoods: Neighbourhoods, visited: readonly number[]): boolean {
  const sets = parentsOf(model, visited)
  return cyclesOf(model, sets).every(([start, end]) =>
    sets.slice(start + 1, end).some((between) => !neighbourhoods[between].includes(sets[end])),
  )
}

/** Forbids the short cycles of the used columns (Bulhões, Sadykov and Uchoa 2018). Null if none can be. */
export function growNeighbourhoods(
  model: PreparedModel,
  current: Neighbourhoods,
  used: readonly UsedColumn[],
  largest: number,
): Neighbourhoods | null {
  const grown = current.map((neighbours) => [...neighbours])
  let columnsLeft = COLUMNS_PER_GROWTH
  for (const { column } of used.toSorted((first, second) => second.value - first.value)) {
    const sets = parentsOf(model, column.sets)
    const cycles = cyclesOf(model, sets).sort((first, second) => first[1] - first[0] - (second[1] - second[0]))
    let isForbidden = false
    for (const [start, end] of cycles) {
      if (isForbidden && end - start > SHORT_CYCLE) break
      const repeated = sets[end]
      const lacking = new Set(sets.slice(start + 1, end).filter((set) => !grown[set].includes(repeated)))
      if ([...lacking].some((set) => grown[set].length === 0 || grown[set].length >= largest)) continue
      for (const set of lacking) grown[set].push(repeated)
      isForbidden = true
    }
    if (isForbidden && --columnsLeft === 0) break
  }
  return columnsLeft < COLUMNS_PER_GROWTH ? grown : null
}
