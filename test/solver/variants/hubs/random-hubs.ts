/** Seeded small days with hubs. Some have no feasible plan. */
import type { VehicleType } from '../../../../src-solver/problem/problem.ts'
import type { HubProblem } from '../../../../src-solver/variants/hubs/problem.ts'
import { Dice, list } from '../../../support/dice.ts'
import { randomProblem, RULES } from '../../../support/random-problem.ts'

const REFUSED = [
  'leastRoutes',
  'pickups',
  'noPickupFirst',
  'largeOrders',
  'budgets',
  'lockers',
  'reloads',
  'range',
] as const

/** Every third has none of the vans' further rules, so that its plans turn on the trucks. */
export function randomHubs(seed: number, leastHubs = 2): HubProblem {
  const dice = new Dice(seed + 77)
  const size = dice.whole(3, leastHubs > 4 ? 5 : 6)
  const rules =
    seed % 3 === 0 ? { rules: [], forbid: [...REFUSED, 'windows' as const] } : { rules: RULES, forbid: REFUSED }
  const day = randomProblem(seed, { ...rules, customers: size })
  const anywhere = () => dice.whole(0, day.travel.size - 1)
  const sometimes = <Value>(percent: number, value: Value) => (dice.chance(percent) ? value : undefined)
  const hubCount = Math.max(day.depots.length, leastHubs, dice.whole(2, 4))
  const hubDepots = list(hubCount, (index) => {
    const depot = day.depots[index] ?? { ...day.depots[0], location: anywhere() }
    return { ...depot, open: Math.max(depot.open, dice.whole(10, 60)) }
  })
  const vehicleTypes = [
    ...day.vehicleTypes,
    ...list(hubCount, (depot) => depot)
      .filter((depot) => day.vehicleTypes.every((type) => type.depot !== depot))
      .map((depot) => ({ ...dice.pick(day.vehicleTypes), depot, endDepot: depot })),
  ]
  const demand = day.customers.reduce((sum, customer) => sum + customer.demand, 0)
  const rate = Math.max(1, day.vehicleTypes[0].costPerDistance)
  const hubs = list(hubCount - Number(dice.chance(12)), (depot) => ({
    depot,
    unloading: dice.pick([0, 0, 3, 8]),
    handlingCost: dice.pick([0, 0, 1, 3]) * rate,
    capacity: sometimes(20, dice.whole(0, demand)),
    mostVans: sometimes(20, dice.whole(0, 2)),
  }))
  const typeCount = dice.pick([1, 1, 2])
  const trucks = list(typeCount, (): VehicleType => {
    const count = dice.whole(1, Math.floor((hubCount > 4 ? 3 : 4) / typeCount))
    return {
      depot: hubCount,
      endDepot: sometimes(20, dice.pick([null, 0])),
      count,
      leastRoutes: 0,
      capacity: dice.chance(8) ? Infinity : Math.ceil((demand * dice.whole(80, 170)) / 100 / count / typeCount),
      fixedCost: dice.pick([0, 0, 15, 70]) * rate,
      costPerDistance: dice.pick([1, 1, 2]) * rate,
      costPerTime: sometimes(20, rate),
      shiftStart: dice.pick([0, 0, 0, 5]),
      shiftEnd: dice.pick([Infinity, Infinity, 40]),
      longestDuration: sometimes(15, dice.whole(10, 40)),
      longestDistance: sometimes(15, dice.whole(100, 300)),
      mostStops: sometimes(15, dice.whole(1, 2)),
      barred: sometimes(15, [dice.whole(0, hubs.length - 1)]),
      travel: { ...day.travel, duration: day.travel.duration.map((time) => Math.ceil(time / 8)) },
    }
  })
  const depots = [...hubDepots, { location: anywhere(), open: 0, close: Infinity }]
  return {
    ...day,
    kind: 'hubs',
    depots,
    vehicleTypes,
    hubs,
    trucks,
    mostVans: sometimes(30, dice.whole(1, Math.ceil(size / 2))),
  }
}
