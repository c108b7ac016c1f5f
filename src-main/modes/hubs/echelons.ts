// The day's vehicle groups and stops, parted into the vans' and the trucks'.
import type { Problem } from '../../../src-solver/problem/problem.ts'
import { siteAt } from '../../../src-solver/problem/stops.ts'
import type { Hub, HubPlan, HubProblem } from '../../../src-solver/variants/hubs/problem.ts'
import { LARGEST_QUANTITY } from '../../../src-solver/problem/units.ts'
import { isTruck } from '../../api/modes.ts'
import type { WholeDay } from '../../solving/day-model.ts'
import type { DayRoute } from '../../solving/day-plan.ts'
import { toCost } from '../../solving/rules/costs.ts'
import { amended, unlessEmpty } from '../../solving/rules/rule.ts'
import { roundDown } from '../../solving/scale.ts'

export class Echelons {
  /** The day's groups, by the variant's type of van and of truck. */
  readonly vans: readonly number[]
  readonly trucks: readonly number[]
  /** The hubs are the day's last stops. */
  readonly firstHub: number
  readonly #model: WholeDay

  constructor(model: WholeDay) {
    const { day, groups } = model
    this.trucks = [...groups.keys()].filter((group) => isTruck(day, groups[group].vehicle))
    this.vans = [...groups.keys()].filter((group) => !this.trucks.includes(group))
    this.firstHub = day.customers.length
    this.#model = model
  }

  isTruck({ vehicleType }: DayRoute): boolean {
    return this.trucks.includes(vehicleType)
  }

  /** `simplified` is applied to the vans' part. */
  problem(simplified: (vans: Problem) => Problem = (vans) => vans): HubProblem {
    const { whole } = this.#model
    const { firstHub } = this
    const vehicleTypes = this.vans.map((group) => {
      const type = whole.vehicleTypes[group]
      return amended(type, { barred: unlessEmpty((type.barred ?? []).filter((stop) => stop < firstHub)) })
    })
    const trucks = this.trucks.map((group) => {
      const type = whole.vehicleTypes[group]
      const barred = (type.barred ?? []).flatMap((stop) => (stop < firstHub ? [] : stop - firstHub))
      return amended(type, { barred: unlessEmpty(barred), moreCapacity: undefined })
    })
    const vans = amended(whole, { vehicleTypes, stations: undefined, uncertainty: undefined })
    return { ...simplified(vans), kind: 'hubs', hubs: this.#hubs(), trucks }
  }

  toHubPlan(routes: readonly DayRoute[]): HubPlan {
    return {
      routes: routes
        .filter((route) => !this.isTruck(route))
        .map(({ vehicleType, stops }) => ({ vehicleType: this.vans.indexOf(vehicleType), stops })),
      trucks: routes
        .filter((route) => this.isTruck(route))
        .map(({ vehicleType, stops, quantities }) => ({
          vehicleType: this.trucks.indexOf(vehicleType),
          drops: stops.map((stop) => ({ hub: stop - this.firstHub, quantity: quantities?.get(stop) ?? 0 })),
        })),
    }
  }

  toDayRoutes({ routes, trucks }: HubPlan): DayRoute[] {
    return [
      ...routes.map(({ vehicleType, stops }) => ({ vehicleType: this.vans[vehicleType], stops })),
      ...trucks.map(({ vehicleType, drops }) => ({
        vehicleType: this.trucks[vehicleType],
        stops: drops.map(({ hub }) => this.firstHub + hub),
        quantities: new Map(drops.map(({ hub, quantity }) => [this.firstHub + hub, quantity])),
      })),
    ]
  }

  #hubs(): Hub[] {
    const model = this.#model
    const { factor } = model.scales.loads[0]
    return model.stops.flatMap((stop, index) => {
      if (stop.kind !== 'hub') return []
      const { hubCapacity, hubMaxVans, hubHandlingCost } = stop.row
      const capacity = roundDown((hubCapacity ?? Infinity) * factor)
      return amended<Hub>(
        {
          depot: stop.location,
          unloading: siteAt(model.whole, index).service,
          handlingCost: toCost(model, hubHandlingCost / factor),
        },
        {
          capacity: capacity < LARGEST_QUANTITY ? capacity : undefined,
          mostVans: hubMaxVans === null ? undefined : Math.min(hubMaxVans, LARGEST_QUANTITY),
        },
      )
    })
  }
}
