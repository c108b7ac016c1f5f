// Puts orders back, each in its cheapest place.
import type { Tools } from '../../annealing.ts'
import { insertionOrder } from '../../ruin.ts'
import { Insertion } from './insertion.ts'
import type { Order } from './orders.ts'
import type { Setting } from './setting.ts'
import type { Tour } from './tour.ts'
import type { Workbench } from './workbench.ts'

export interface Policy {
  readonly mostTours: number
  /** The attempt is given up once the orders have added more than this. */
  readonly budget: number
  /** So many orders first go wherever they fit, even if leaving them out is cheaper, since they may only pay together. */
  readonly boldOrders: number
  /** Whether the tours of an order's neighbours are enough, as long as one of them has a place. */
  readonly staysNear: boolean
}

const NEIGHBOURS_TRIED = 20
const BY_TIME = 0.25
const COMPULSORY_FIRST = 0.7

export class Recreation {
  private readonly setting: Setting
  private readonly bench: Workbench
  private readonly tools: Tools
  private readonly insertion: Insertion
  private readonly tried: Tour[] = []

  constructor(setting: Setting, bench: Workbench, tools: Tools) {
    this.setting = setting
    this.bench = bench
    this.tools = tools
    this.insertion = new Insertion(setting, tools)
  }

  /** Returns those that stay out, or null if it gave up. */
  insertAll(orders: readonly Order[], policy: Policy): Order[] | null {
    const { insertion, bench } = this
    const absent: Order[] = []
    let { budget, boldOrders } = policy
    for (const order of this.sequence(orders)) {
      const isBold = boldOrders-- > 0 || bench.shortfall > 0
      insertion.begin(order, isBold ? Infinity : Math.min(order.price, budget))
      if (policy.staysNear) this.tryNearTours(order)
      if (!insertion.tour && !(policy.staysNear && insertion.cost < Infinity))
        for (const tour of bench.tours) if (tour.count > 0) insertion.try(tour)
      if (bench.usedCount < policy.mostTours) this.trySpares()
      if (insertion.tour) {
        const before = insertion.tour.cost
        budget -= bench.put(insertion.tour, insertion.route()).cost - before
      } else {
        if (order.price > budget) return null
        if (order.price < Infinity) budget -= order.price
        absent.push(order)
      }
    }
    return absent
  }

  /** Gives the order a route of its own, which insertion alone would seldom pay for. Says whether it could. */
  openTour(order: Order, type: number): boolean {
    const { insertion, bench } = this
    insertion.begin(order, Infinity)
    if (bench.hasSpare(type)) insertion.try(bench.spares[type])
    if (insertion.tour) bench.put(insertion.tour, insertion.route())
    return insertion.tour !== null
  }

  private sequence(orders: readonly Order[]): Order[] {
    const { random } = this.tools
    const { network } = this.setting
    const { earliest, latest } = network
    const last = ({ kind, first, second }: Order): number => (kind === 'pair' ? second : first)
    const sorted = insertionOrder(
      orders,
      random,
      random.chance(BY_TIME)
        ? (order) => earliest[order.first] - Math.min(latest[last(order)], 2 ** 31)
        : ({ bulk }) => bulk,
      (order) => network.depotLegs(0, order.first, last(order)),
    )
    if (!random.chance(COMPULSORY_FIRST) || sorted.every(({ price }) => price === Infinity)) return sorted
    return sorted.sort((first, second) => Number(first.price < Infinity) - Number(second.price < Infinity))
  }

  private tryNearTours({ kind, first, second }: Order): void {
    this.tried.length = 0
    this.tryToursAround(first)
    if (kind === 'pair') this.tryToursAround(second)
  }

  private tryToursAround(stop: number): void {
    const { setting, bench, tried } = this
    const nearest = setting.nearestTo(stop)
    for (let rank = 0; rank < NEIGHBOURS_TRIED && rank < nearest.length; rank++) {
      const tour = bench.tourOf(setting.orderAt[nearest[rank]])
      if (!tour || tried.includes(tour)) continue
      tried.push(tour)
      this.insertion.try(tour)
    }
    this.tools.meter.work += NEIGHBOURS_TRIED / 2
  }

  /** A type that owes routes goes before any other place. */
  private trySpares(): void {
    const { bench, insertion } = this
    const { leastRoutes } = this.setting.network
    for (let type = 0; type < bench.spares.length; type++)
      if (bench.hasSpare(type))
        insertion.try(bench.spares[type], bench.used[type] < leastRoutes[type] ? -Number.MAX_SAFE_INTEGER : 0)
  }
}
