import type { PairsPlan } from '../problem.ts'
import { ordersAt } from './ruin.ts'
import type { Setting } from './setting.ts'
import { Tour } from './tour.ts'
import type { Workbench } from './workbench.ts'

/** Loads what can be kept of a plan for a day that may have changed: whole orders, in routes that keep the rules. */
export function salvage(setting: Setting, bench: Workbench, { routes }: PairsPlan): void {
  const { orderAt } = setting
  const trial = new Tour(setting)
  bench.load([])
  for (const { vehicleType, stops: listed } of routes) {
    if (!bench.spares[vehicleType] || !bench.hasSpare(vehicleType)) continue
    const known = [...new Set(listed)].filter((stop) => orderAt[stop] !== undefined)
    const orders = ordersAt(setting, known).filter((order) => {
      const from = known.indexOf(order.first)
      const isWhole = order.kind !== 'pair' || (from >= 0 && from < known.indexOf(order.second))
      return isWhole && !order.isImpossible && !order.isBarred[vehicleType] && !bench.tourOf(order)
    })
    const allows = (kept: typeof orders): boolean => {
      trial.follow({ vehicleType, stops: known.filter((stop) => kept.includes(orderAt[stop])) })
      return trial.cost < Infinity
    }
    const kept = allows(orders)
      ? orders
      : orders.reduce<typeof orders>((so, order) => (allows([...so, order]) ? [...so, order] : so), [])
    if (kept.length > 0 && allows(kept)) bench.put(bench.spares[vehicleType], trial.route)
  }
}
