// The one plan that is being changed. Drafts hold only routes, and a tour is measured again when its route differs.
import type { Route } from '../../../problem/plan.ts'
import type { Order } from './orders.ts'
import type { Setting } from './setting.ts'
import { NO_ROUTE, Tour } from './tour.ts'

export class Workbench {
  /** Some may be empty. */
  readonly tours: Tour[] = []
  /** By vehicle type, an empty tour to try. */
  readonly spares: readonly Tour[]
  /** By vehicle type, the tours that are not empty. */
  readonly used: Int32Array
  usedCount = 0
  private readonly setting: Setting
  /** By order. */
  private readonly holders: (Tour | null)[]

  constructor(setting: Setting) {
    this.setting = setting
    this.used = new Int32Array(setting.network.typeCount)
    this.holders = setting.orders.map(() => null)
    this.spares = Array.from(this.used, (_, vehicleType) => {
      const spare = new Tour(setting)
      spare.follow({ vehicleType, stops: [] })
      return spare
    })
  }

  get cost(): number {
    let cost = 0
    for (const tour of this.tours) cost += tour.cost
    return cost
  }

  /** How many more routes the types must drive. */
  get shortfall(): number {
    const { leastRoutes } = this.setting.network
    return this.used.reduce((sum, used, type) => sum + Math.max(0, leastRoutes[type] - used), 0)
  }

  tourOf({ index }: Order): Tour | null {
    return this.holders[index]
  }

  hasSpare(type: number): boolean {
    return this.used[type] < this.setting.network.vehicles[type]
  }

  routes(): Route[] {
    return this.tours.map(({ route }) => route)
  }

  load(routes: readonly Route[]): void {
    const { tours } = this
    while (tours.length < routes.length) tours.push(new Tour(this.setting))
    for (let slot = 0; slot < tours.length; slot++) {
      const route = routes[slot] ?? NO_ROUTE
      if (tours[slot].route !== route) this.assign(tours[slot], route)
    }
  }

  /** A spare stays empty, and another tour takes the route. */
  put(tour: Tour, route: Route): Tour {
    const taker = tour === this.spares[tour.route.vehicleType] ? this.emptyTour() : tour
    this.assign(taker, route)
    return taker
  }

  private emptyTour(): Tour {
    const { tours } = this
    return tours.find(({ count }) => count === 0) ?? tours[tours.push(new Tour(this.setting)) - 1]
  }

  private assign(tour: Tour, route: Route): void {
    const { holders } = this
    const { orderAt } = this.setting
    this.tally(tour, -1)
    for (const stop of tour.route.stops) if (holders[orderAt[stop].index] === tour) holders[orderAt[stop].index] = null
    tour.follow(route)
    for (const stop of route.stops) holders[orderAt[stop].index] = tour
    this.tally(tour, 1)
  }

  private tally({ count, route }: Tour, change: number): void {
    if (count === 0) return
    this.used[route.vehicleType] += change
    this.usedCount += change
  }
}
