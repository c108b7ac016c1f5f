// Gives tours other vehicles, which insertion never does.
import type { Random } from '../../../heuristic/random.ts'
import type { Route } from '../../../problem/plan.ts'
import type { Setting } from './setting.ts'
import { Tour } from './tour.ts'
import type { Workbench } from './workbench.ts'

export class Retyping {
  private readonly setting: Setting
  private readonly bench: Workbench
  private readonly trial: Tour

  constructor(setting: Setting, bench: Workbench) {
    this.setting = setting
    this.bench = bench
    this.trial = new Tour(setting)
  }

  /** To any type that can drive it, at whatever cost. */
  atRandom(tour: Tour, random: Random): void {
    this.change(tour, random.below(this.bench.spares.length), random, Infinity)
  }

  toCheaper(tour: Tour, random: Random): void {
    for (let type = 0; type < this.bench.spares.length; type++) this.change(tour, type, random, 0)
  }

  /** If the type has no vehicle to spare, one of its tours takes this tour's vehicle. */
  private change(tour: Tour, type: number, random: Random, allowance: number): void {
    const { bench } = this
    const ownType = tour.route.vehicleType
    if (type === ownType || tour.count === 0) return
    const route = { vehicleType: type, stops: tour.route.stops }
    const rise = this.costOf(route) - tour.cost
    if (rise === Infinity) return
    if (bench.hasSpare(type) && bench.used[ownType] > this.setting.network.leastRoutes[ownType]) {
      if (rise < allowance) bench.put(tour, route)
      return
    }
    const others = bench.tours.filter((other) => other.count > 0 && other.route.vehicleType === type)
    if (others.length === 0) return
    const other = others[random.below(others.length)]
    const exchanged = { vehicleType: ownType, stops: other.route.stops }
    if (rise + this.costOf(exchanged) - other.cost >= allowance) return
    bench.put(tour, route)
    bench.put(other, exchanged)
  }

  private costOf(route: Route): number {
    if (route.stops.some((stop) => this.setting.orderAt[stop].isBarred[route.vehicleType])) return Infinity
    this.trial.follow(route)
    return this.trial.cost
  }
}
