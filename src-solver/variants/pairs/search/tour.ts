/**
 * One route with the summaries that price an insertion. Position 0 is its start and `count + 1` its end. The times take
 * each stop's windows as one and ignore the break, so they only rule places out; the timer has the last word.
 */
import { larger, smaller } from '../../../heuristic/amounts.ts'
import type { Route } from '../../../problem/plan.ts'
import type { Order } from './orders.ts'
import type { Setting } from './setting.ts'

const FIRST_LENGTH = 16

export const NO_ROUTE: Route = { vehicleType: 0, stops: [] }

export class Tour {
  route: Route = NO_ROUTE
  count = 0
  /** Infinite if it breaks a rule, and 0 if it is empty. Bars are left to those who fill it. */
  cost = 0
  distance = 0
  /** Driving and service. */
  busy = 0
  waiting = 0

  // By position. A leg and a drive lead on to the next, and `room` is by dimension within that.
  place = new Int32Array(0)
  row = new Int32Array(0)
  leg = new Float64Array(0)
  drive = new Float64Array(0)
  leaving = new Float64Array(0)
  lastArrival = new Float64Array(0)
  private room = new Float64Array(0)
  private readonly setting: Setting

  constructor(setting: Setting) {
    this.setting = setting
  }

  follow(route: Route): void {
    const { network, mostStops, longestDistance, needsTimer } = this.setting
    const type = route.vehicleType
    this.route = route
    this.count = route.stops.length
    if (this.count + 2 > this.place.length) this.grow()
    this.measureLegs()
    const isOnTime = this.measureTimes()
    const fits = this.measureRoom()
    this.waiting = this.cost = 0
    if (this.count === 0) return
    const isAllowed = isOnTime && fits && this.count <= mostStops[type] && this.distance <= longestDistance[type]
    this.cost = isAllowed ? network.fixedCost[type] + network.costPerDistance[type] * this.distance : Infinity
    if (isAllowed && needsTimer[type]) this.cost += this.costOfTime()
  }

  /** Whether the order fits on the leg that leaves the position. */
  hasRoom(position: number, { size }: Order): boolean {
    for (let dimension = 0; dimension < size.length; dimension++)
      if (size[dimension] > this.room[position * size.length + dimension]) return false
    return true
  }

  private grow(): void {
    const length = FIRST_LENGTH + 2 * this.count
    this.place = new Int32Array(length)
    this.row = new Int32Array(length)
    this.leg = new Float64Array(length)
    this.drive = new Float64Array(length)
    this.leaving = new Float64Array(length)
    this.lastArrival = new Float64Array(length)
    this.room = new Float64Array(length * this.setting.dimensions)
  }

  private measureLegs(): void {
    const { count, place, row, leg, drive } = this
    const { vehicleType: type, stops } = this.route
    const { home, finish, location, matrixStart, size, distances, durations } = this.setting.network
    place[0] = home[type]
    let distance = 0
    for (let position = 0; position <= count; position++) {
      row[position] = matrixStart[type] + place[position] * size
      place[position + 1] = position < count ? location[stops[position]] : finish[type]
      distance += leg[position] = count === 0 ? 0 : distances[row[position] + place[position + 1]]
      drive[position] = count === 0 ? 0 : durations[row[position] + place[position + 1]]
    }
    this.distance = distance
  }

  private measureTimes(): boolean {
    const { count, drive, leaving, lastArrival } = this
    const { vehicleType: type, stops } = this.route
    const { opens, closes, earliest, latest, service } = this.setting.network
    let isOnTime = true
    let busy = drive[0]
    leaving[0] = opens[type]
    lastArrival[count + 1] = closes[type]
    for (let position = count; position > 0; position--) {
      const stop = stops[position - 1]
      lastArrival[position] = smaller(latest[stop], lastArrival[position + 1] - drive[position] - service[stop])
      busy += service[stop] + drive[position]
    }
    for (let position = 1; position <= count; position++) {
      const stop = stops[position - 1]
      const start = larger(leaving[position - 1] + drive[position - 1], earliest[stop])
      if (start > lastArrival[position]) isOnTime = false
      leaving[position] = start + service[stop]
    }
    this.busy = busy
    return isOnTime
  }

  private measureRoom(): boolean {
    const { count, room } = this
    const { vehicleType, stops } = this.route
    const { dimensions, capacities, orderAt } = this.setting
    let fits = true
    for (let dimension = 0; dimension < dimensions; dimension++) {
      let free = capacities[vehicleType][dimension]
      for (const stop of stops) if (orderAt[stop].kind === 'delivery') free -= orderAt[stop].size[dimension]
      for (let position = 0; position <= count; position++) {
        room[position * dimensions + dimension] = free
        if (free < 0) fits = false
        if (position === count) break
        const { kind, second, size } = orderAt[stops[position]]
        free += kind === 'delivery' || second === stops[position] ? size[dimension] : -size[dimension]
      }
    }
    return fits
  }

  private costOfTime(): number {
    const { network, itinerary, timer, longestDuration } = this.setting
    const { vehicleType: type, stops } = this.route
    itinerary.begin(type)
    for (const stop of stops) itinerary.add(stop)
    itinerary.measure(network.home[type], network.finish[type])
    const { lateness, duration, rest } = timer.measure(itinerary)
    if (lateness > 0 || duration > longestDuration[type]) return Infinity
    this.waiting = duration - rest - this.busy
    return network.costPerTime[type] * duration
  }
}
