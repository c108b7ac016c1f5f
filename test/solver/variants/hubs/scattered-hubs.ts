import { euclideanTravel, rounded } from '../../../../src-solver/formats/euclidean.ts'
import { vehicleType } from '../../../../src-solver/formats/instance.ts'
import type { HubProblem } from '../../../../src-solver/variants/hubs/problem.ts'
import { Dice, list } from '../../../support/dice.ts'

/** Orders of 1 to 19 with windows, and hubs, all over a square. The trucks can bring `share` of all that is ordered. */
export function scatteredHubs(orders: number, hubCount: number, share: number): HubProblem {
  const dice = new Dice(orders + hubCount)
  const points = list(1 + hubCount + orders, () => ({ x: dice.whole(0, 1000), y: dice.whole(0, 1000) }))
  const customers = list(orders, (index) => {
    const earliest = dice.whole(3000, 7000)
    return { location: 1 + hubCount + index, demand: dice.whole(1, 19), service: 50, earliest, latest: earliest + 2000 }
  })
  const demand = customers.reduce((sum, customer) => sum + customer.demand, 0)
  const count = Math.ceil(demand / 400)
  return {
    kind: 'hubs',
    travel: euclideanTravel(points, rounded(1)),
    depots: list(1 + hubCount, (location) => ({ location, open: location === 0 ? 0 : 3000, close: 12_000 })),
    customers,
    vehicleTypes: list(hubCount, (hub) => vehicleType({ depot: hub + 1, capacity: 100, fixedCost: 200 })),
    trucks: [vehicleType({ count, capacity: Math.ceil((share * demand) / count), fixedCost: 500 })],
    hubs: list(hubCount, (hub) => ({ depot: hub + 1, unloading: 60, handlingCost: hub % 3 })),
    serve: 'most',
  }
}
