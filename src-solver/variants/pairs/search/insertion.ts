// The cheapest place for an order among some tours. Where a route needs the timer, a place is first priced as if it
// used up all the tour's waiting, and timed in full only if that beats the best so far.
import { larger, NONE, smaller } from '../../../heuristic/amounts.ts'
import type { Route } from '../../../problem/plan.ts'
import type { Tools } from '../../annealing.ts'
import { BLINK } from '../../ruin.ts'
import type { Order } from './orders.ts'
import type { Setting } from './setting.ts'
import { Tour } from './tour.ts'

const WORK_OF_TIMED_STOP = 3

export class Insertion {
  /** Of the best place so far, or the limit that it must beat. */
  cost = Infinity
  tour: Tour | null = null
  /** The positions after which the order's stops go. */
  private firstAfter = 0
  private secondAfter = 0

  private readonly setting: Setting
  private readonly tools: Tools
  private readonly trial: Tour
  private order: Order
  /** What a place in the present tour is charged beyond its cost, and the part of its price that all places share. */
  private surcharge = 0
  private base = 0
  // By position, for a delivery after it: its detours, their price, and the least price from there on.
  private readonly detour: Float64Array
  private readonly delay: Float64Array
  private readonly price: Float64Array
  private readonly leastPriceFrom: Float64Array

  constructor(setting: Setting, tools: Tools) {
    const byPosition = (): Float64Array => new Float64Array(setting.orderAt.length + 2)
    this.setting = setting
    this.tools = tools
    this.trial = new Tour(setting)
    this.order = setting.orders[0]
    this.detour = byPosition()
    this.delay = byPosition()
    this.price = byPosition()
    this.leastPriceFrom = byPosition()
  }

  begin(order: Order, limit: number): void {
    this.order = order
    this.cost = limit
    this.tour = null
  }

  try(tour: Tour, surcharge: number = 0): void {
    const { order } = this
    const { network, mostStops } = this.setting
    const type = tour.route.vehicleType
    if (order.isBarred[type] || tour.count + (order.kind === 'pair' ? 2 : 1) > mostStops[type]) return
    const fixedCost = tour.count === 0 ? network.fixedCost[type] : 0
    this.surcharge = surcharge
    this.base = surcharge + fixedCost - network.costPerTime[type] * tour.waiting
    if (tour.count === 0 && this.base >= this.cost) return
    this.tools.meter.work += tour.count + 1
    if (order.kind === 'pair') this.tryPair(tour)
    else this.trySingle(tour)
  }

  /** The best tour's route with the order in it. */
  route(): Route {
    return this.routeWith(this.tour!, this.firstAfter, this.secondAfter)
  }

  private routeWith({ route }: Tour, firstAfter: number, secondAfter: number): Route {
    const { first, second } = this.order
    const stops: number[] = []
    for (let position = 0; position <= route.stops.length; position++) {
      if (position > 0) stops.push(route.stops[position - 1])
      if (position === firstAfter) stops.push(first)
      if (position === secondAfter) stops.push(second)
    }
    return { vehicleType: route.vehicleType, stops }
  }

  /** A delivery needs room all the way from the start, and a pickup all the way to the end. */
  private trySingle(tour: Tour): void {
    const { order, detour, delay } = this
    for (let step = 0; step <= tour.count; step++) {
      const after = order.kind === 'delivery' ? step : tour.count - step
      if (!tour.hasRoom(after, order)) return
      if (this.base + this.priceStop(tour, order.first, after) < this.cost)
        this.consider(tour, after, NONE, detour[after], delay[after])
    }
  }

  /** Infinite if the stop does not fit in there in time. Otherwise it leaves the detour and the delay. */
  private priceStop(tour: Tour, stop: number, after: number): number {
    const { network } = this.setting
    const { earliest, latest, service, durations, distances } = network
    const { leaving, lastArrival } = tour
    if (leaving[after] > latest[stop] || earliest[stop] > lastArrival[after + 1]) return Infinity
    const type = tour.route.vehicleType
    const place = network.location[stop]
    const there = tour.row[after] + place
    const onward = network.matrixStart[type] + place * network.size + tour.place[after + 1]
    const start = larger(leaving[after] + durations[there], earliest[stop])
    if (start > latest[stop] || start + service[stop] + durations[onward] > lastArrival[after + 1]) return Infinity
    const detour = (this.detour[after] = distances[there] + distances[onward] - tour.leg[after])
    const delay = (this.delay[after] = durations[there] + service[stop] + durations[onward] - tour.drive[after])
    return network.costPerDistance[type] * detour + network.costPerTime[type] * delay
  }

  private tryPair(tour: Tour): void {
    const { order, leastPriceFrom } = this
    const { network } = this.setting
    const { earliest, latest, service, durations, distances } = network
    const { count, leaving, lastArrival, place } = tour
    const type = tour.route.vehicleType
    const { first: pickup, second: delivery } = order
    const pickupPlace = network.location[pickup]
    const deliveryPlace = network.location[delivery]
    const pickupRow = network.matrixStart[type] + pickupPlace * network.size
    const deliveryRow = network.matrixStart[type] + deliveryPlace * network.size
    let areDeliveriesPriced = false
    for (let after = 0; after <= count && leaving[after] <= latest[pickup]; after++) {
      if (earliest[pickup] > lastArrival[after + 1] || !tour.hasRoom(after, order)) continue
      const there = tour.row[after] + pickupPlace
      const start = larger(leaving[after] + durations[there], earliest[pickup])
      if (start > latest[pickup]) continue
      const left = start + service[pickup]
      const detourThere = distances[there] - tour.leg[after]
      const delayThere = durations[there] + service[pickup] - tour.drive[after]

      const across = pickupRow + deliveryPlace
      const dropped = larger(left + durations[across], earliest[delivery])
      const back = deliveryRow + place[after + 1]
      if (dropped <= latest[delivery] && dropped + service[delivery] + durations[back] <= lastArrival[after + 1]) {
        const delay = delayThere + durations[across] + service[delivery] + durations[back]
        this.consider(tour, after, after, detourThere + distances[across] + distances[back], delay)
      }

      const onward = pickupRow + place[after + 1]
      const arrival = left + durations[onward]
      if (after === count || arrival > lastArrival[after + 1]) continue
      const detour = detourThere + distances[onward]
      const delay = delayThere + durations[onward]
      const price = this.base + network.costPerDistance[type] * detour + network.costPerTime[type] * delay
      if (price >= this.cost) continue
      if (!areDeliveriesPriced) this.priceDeliveries(tour, after + 1)
      areDeliveriesPriced = true
      if (price + leastPriceFrom[after + 1] < this.cost) this.tryDeliveries(tour, after, arrival, price, detour, delay)
    }
  }

  private priceDeliveries(tour: Tour, from: number): void {
    let least = Infinity
    for (let after = tour.count; after >= from; after--) {
      this.price[after] = this.priceStop(tour, this.order.second, after)
      this.leastPriceFrom[after] = least = smaller(least, this.price[after])
    }
    this.tools.meter.work += tour.count - from
  }

  /** With the pickup after `firstAfter`, and the next stop then reached at `arrival`. */
  private tryDeliveries(
    tour: Tour,
    firstAfter: number,
    arrival: number,
    price: number,
    detour: number,
    delay: number,
  ): void {
    const { order } = this
    const { earliest, latest, service, durations, location, matrixStart, size } = this.setting.network
    const { vehicleType, stops } = tour.route
    const delivery = order.second
    const deliveryRow = matrixStart[vehicleType] + location[delivery] * size
    let time = arrival
    for (let after = firstAfter + 1; after <= tour.count; time += tour.drive[after++]) {
      time = larger(time, earliest[stops[after - 1]]) + service[stops[after - 1]]
      if (time > latest[delivery] || price + this.leastPriceFrom[after] >= this.cost) return
      if (!tour.hasRoom(after, order)) return
      if (price + this.price[after] >= this.cost) continue
      const start = larger(time + durations[tour.row[after] + location[delivery]], earliest[delivery])
      const next = start + service[delivery] + durations[deliveryRow + tour.place[after + 1]]
      if (start <= latest[delivery] && next <= tour.lastArrival[after + 1])
        this.consider(tour, firstAfter, after, detour + this.detour[after], delay + this.delay[after])
    }
  }

  private consider(tour: Tour, firstAfter: number, secondAfter: number, detour: number, delay: number): void {
    const { network, longestDistance, longestDuration, needsTimer } = this.setting
    const type = tour.route.vehicleType
    let cost = this.base + network.costPerDistance[type] * detour + network.costPerTime[type] * delay
    if (cost >= this.cost || tour.distance + detour > longestDistance[type]) return
    if (tour.busy + delay > longestDuration[type] || (tour.count > 0 && this.tools.random.chance(BLINK))) return
    if (needsTimer[type]) {
      this.trial.follow(this.routeWith(tour, firstAfter, secondAfter))
      this.tools.meter.work += WORK_OF_TIMED_STOP * this.trial.count
      cost = this.surcharge + this.trial.cost - tour.cost
      if (cost >= this.cost) return
    }
    this.cost = cost
    this.tour = tour
    this.firstAfter = firstAfter
    this.secondAfter = secondAfter
  }
}
