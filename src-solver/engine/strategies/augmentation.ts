// How decremental state-space relaxation grows its working neighbourhoods: along the cycles (Martinelli, Pecin and Poggi
// 2014, 4.2.1), or everywhere (Boland, Dethridge and Dumitrescu 2006, 2.4).
import { parentsOf } from '../model/column.ts'
import type { PreparedModel } from '../model/prepared-model.ts'
import { cyclesOf, type Neighbourhoods } from '../pricing/neighbourhoods.ts'
import type { Augmentation } from './options.ts'

/** Whether, in the relaxation that is aimed at, a visit to `keeper` leaves `set` barred. */
export type Target = (keeper: number, set: number) => boolean

export interface Cycle {
  readonly set: number
  readonly between: readonly number[]
}

export function illegalCycles(model: PreparedModel, target: Target, visited: readonly number[]): Cycle[] {
  const sets = parentsOf(model, visited)
  return cyclesOf(model, sets)
    .map(([start, end]) => ({ set: sets[end], between: sets.slice(start + 1, end) }))
    .filter(({ set, between }) => between.every((keeper) => target(keeper, set)))
}

/** `cycles` has the illegal ones of each path found, cheapest first. The first path has some, and is barred after. */
export function augment(
  working: Neighbourhoods,
  target: Target,
  policy: Augmentation,
  cycles: readonly (readonly Cycle[])[],
): Neighbourhoods {
  const grown = working.map((neighbours) => new Set(neighbours))
  if (policy === 'cycles')
    for (const { set, between } of cycles[0]) for (const keeper of between) grown[keeper].add(set)
  else {
    for (const set of criticalSets(policy, cycles))
      grown.forEach((neighbours, keeper) => target(keeper, set) && neighbours.add(set))
  }
  return grown.map((neighbours) => [...neighbours])
}

function criticalSets(
  policy: Exclude<Augmentation, 'cycles'>,
  cycles: readonly (readonly Cycle[])[],
): Iterable<number> {
  const repeats = new Map<number, number>()
  for (const { set } of policy === 'all-paths' ? cycles.flat() : cycles[0])
    repeats.set(set, 1 + (repeats.get(set) ?? 0))
  if (policy === 'all-paths' || policy === 'all-repeated') return repeats.keys()
  const most = Math.max(...repeats.values())
  const tied = [...repeats.keys()].filter((set) => repeats.get(set) === most)
  return policy === 'most-repeated' ? tied.slice(0, 1) : tied
}
