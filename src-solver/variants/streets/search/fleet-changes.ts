// Fixed costs are saved only by several steps together, such as taking a larger vehicle and giving up another route.
import type { Random } from '../../../heuristic/random.ts'
import type { Driver } from './district.ts'
import type { Tour } from './tour.ts'

const REFIT = 0.1
/** The chance of giving up a route, after a change of vehicle and otherwise. */
const RETIRE = { refitted: 0.3, otherwise: 0.02 }
const DRAWS = 3

export function hasSpare(tours: readonly Tour[], driver: Driver): boolean {
  return driver.count > tours.length || tours.filter((tour) => tour.driver === driver).length < driver.count
}

/** Who drives each tour next, mostly as before. Null for a tour that is given up. */
export function nextDrivers(tours: readonly Tour[], street: number, random: Random): (Driver | null)[] {
  const next: (Driver | null)[] = tours.map(({ driver }) => driver)
  if (tours.length === 0) return next
  const { drivers } = tours[0].driver.district
  const anyOf = (indices: readonly number[]): number => indices[random.below(indices.length)]
  const isRefitting = drivers.length > 1 && random.chance(REFIT)
  const refitted = isRefitting ? tours.findIndex(({ passes }) => passes.some((pass) => pass >> 1 === street)) : -1
  if (refitted >= 0) {
    const driver = drivers[random.below(drivers.length)]
    if (!hasSpare(tours, driver))
      next[anyOf([...tours.keys()].filter((index) => next[index] === driver))] = next[refitted]
    next[refitted] = driver
  }
  if (tours.length > 1 && random.chance(refitted >= 0 ? RETIRE.refitted : RETIRE.otherwise)) {
    const others = [...tours.keys()].filter((index) => index !== refitted)
    const drawn = Array.from({ length: DRAWS }, () => anyOf(others))
    const [smallest] = drawn.sort((first, second) => tours[first].streetCount - tours[second].streetCount)
    if (tours[smallest].driver.fixedCost > 0) next[smallest] = null
  }
  return next
}
