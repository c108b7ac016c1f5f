/** Seeded small problems of streets. Some have no feasible plan. */
import { ANY_TIME, vehicleType } from '../../../../src-solver/formats/instance.ts'
import type { StreetProblem } from '../../../../src-solver/variants/streets/problem.ts'
import { travelOverRoads } from '../../../../src-solver/variants/streets/road-network.ts'
import { Dice, list } from '../../../support/dice.ts'
import { randomProblem, type Rule, RULES } from '../../../support/random-problem.ts'

const UNSUPPORTED: Rule[] = ['lockers', 'pickups', 'noPickupFirst', 'largeOrders', 'budgets', 'range', 'leastRoutes']

/** Any of the rules that streets honour, on matrices that may be asymmetric and may break the triangle inequality. */
export function ruledStreets(seed: number, size: number, force: Rule[] = []): StreetProblem {
  const dice = new Dice(seed + 77)
  const problem = randomProblem(seed, { rules: RULES, force, forbid: UNSUPPORTED, customers: size })
  const [oneWays, isPickup, grain] = [dice.pick([0, 0, 30]), dice.chance(30), dice.pick([1, 5])]
  const stations = problem.stations?.filter(({ reloads }) => reloads).slice(0, 2) ?? []
  const kept = size + stations.length
  return {
    ...problem,
    kind: 'streets',
    customers: problem.customers.map((customer) => ({
      ...customer,
      isPickup,
      endLocation: dice.whole(0, problem.travel.size - 1),
      length: grain * dice.whole(0, 30 / grain),
      isOneWay: dice.chance(oneWays),
    })),
    stations,
    endsEmpty: stations.length > 0 && dice.chance(60),
    vehicleTypes: problem.vehicleTypes.map((type) => ({ ...type, barred: type.barred?.filter((stop) => stop < kept) })),
  }
}

/** Streets on a ring of junctions with chords, where many plans cost the same. */
export function networkStreets(seed: number, size: number): StreetProblem {
  const dice = new Dice(seed)
  const count = Math.ceil(0.7 * size) + dice.whole(0, 2)
  const [oneWays, optional] = [dice.pick([0, 0, 30]), dice.pick([0, 0, 0, 30])]
  const roads = list(Math.max(size, count) + 2, (index) => {
    const [from, to] = index < count ? [index, (index + 1) % count] : list(2, () => dice.whole(0, count - 1))
    const length = dice.whole(1, 9)
    return { from, to, length, duration: length, isOneWay: dice.chance(oneWays) }
  })
  const customers = roads.slice(-size).map(({ from, to, length, isOneWay }) => ({
    ...ANY_TIME,
    location: from,
    endLocation: to,
    length,
    isOneWay,
    service: length,
    demand: dice.whole(1, 6),
    ...(dice.chance(optional) && { skipCost: dice.whole(1, 20) }),
  }))
  const site = { ...ANY_TIME, location: dice.whole(0, count - 1), service: 0, reloads: true, refuels: false }
  const hasSite = dice.chance(30)
  const longestDuration = dice.chance(hasSite ? 80 : 20) ? dice.whole(25, 60) : Infinity
  const capacity = dice.whole(7, Math.min(16, 2 * size))
  return {
    kind: 'streets',
    travel: travelOverRoads(roads, list(count, Number)),
    depots: [{ location: 0, open: 0, close: Infinity }],
    customers,
    stations: hasSite ? [site] : [],
    endsEmpty: hasSite && dice.chance(60),
    vehicleTypes: [vehicleType({ capacity, longestDuration, fixedCost: dice.pick([0, 0, 7]) })],
    serve: dice.pick(['all', 'most']),
  }
}
