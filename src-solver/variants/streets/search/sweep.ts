// The cheapest directions for streets in a given order are a shortest path, so moves need not choose them (Vidal 2017).
import type { Driver } from './district.ts'

/**
 * Sums up a route from one of its ends. State 2k + side has driven k stops from that end, the last of them as given
 * (side 0) or the other way (side 1). One that is late or not allowed costs Infinity.
 */
export class Sweep {
  /** By state: the location, and the totals of the cheapest way there. */
  readonly places: number[]
  readonly costs: number[] = [0, Infinity]
  readonly distances: number[] = [0, 0]
  readonly durations: number[] = [0, 0]
  /** Forward the earliest time to leave, backward the latest to arrive, as if there were no gaps and no break. */
  readonly clocks: number[]
  /** The state before. */
  readonly parents: number[] = [-1, -1]
  /** By k and dimension, the load since the last site. */
  readonly loads: number[]
  private readonly driver: Driver
  private readonly isForward: boolean

  constructor(driver: Driver, passes: readonly number[], isForward: boolean, mayTurn: boolean) {
    const { district, type } = driver
    const { network, others, demands, dimensions } = district
    const place = isForward ? driver.home : driver.finish
    const clock = isForward ? network.opens[type] : network.closes[type]
    this.driver = driver
    this.isForward = isForward
    this.places = [place, place]
    this.clocks = [clock, clock]
    this.loads = driver.capacities.map(() => 0)
    for (let count = 0; count < passes.length; count++) {
      const pass = passes[isForward ? count : passes.length - 1 - count]
      this.extend(count, pass, true)
      this.extend(count, others[pass], mayTurn && others[pass] !== pass)
      for (let dimension = 0; dimension < dimensions; dimension++) {
        const load = this.loads[count * dimensions + dimension] + demands[(pass >> 1) * dimensions + dimension]
        this.loads.push(district.isSite(pass) ? 0 : load)
      }
    }
  }

  /** What it costs to go on from a state to a location. */
  private costTo(state: number, place: number): number {
    const { driver, places } = this
    return (
      this.costs[state] + (this.isForward ? driver.legCost(places[state], place) : driver.legCost(place, places[state]))
    )
  }

  /** The same from the better state after `count` stops. */
  costAfter(count: number, place: number): number {
    const own = this.costTo(2 * count, place)
    const turned = this.costTo(2 * count + 1, place)
    return turned < own ? turned : own
  }

  /** Of the two states after `count` stops, the one from which a location is cheaper to reach. */
  stateToward(count: number, place: number): number {
    return this.costTo(2 * count + 1, place) < this.costTo(2 * count, place) ? 2 * count + 1 : 2 * count
  }

  private extend(count: number, pass: number, isAllowed: boolean): void {
    const { driver, isForward, places, clocks, durations } = this
    const { entries, exits, lengths, network } = driver.district
    const stop = pass >> 1
    const near = isForward ? entries[pass] : exits[pass]
    const service = network.service[stop]
    let parent = 2 * count
    let cost = Infinity
    let distance = 0
    let duration = 0
    let clock = 0
    for (let state = 2 * count; state < 2 * count + 2 && isAllowed; state++) {
      const ownCost = this.costTo(state, near)
      if (ownCost > cost || ownCost === Infinity) continue
      const from = isForward ? places[state] : near
      const to = isForward ? near : places[state]
      const drive = driver.duration(from, to)
      const start = isForward
        ? Math.max(network.earliest[stop], clocks[state] + drive)
        : Math.min(network.latest[stop], clocks[state] - drive - service)
      if (start > network.latest[stop] || start < network.earliest[stop]) continue
      if (ownCost === cost && durations[state] + drive >= duration) continue
      parent = state
      cost = ownCost
      distance = this.distances[state] + driver.distance(from, to)
      duration = durations[state] + drive
      clock = isForward ? start + service : start
    }
    places.push(isForward ? exits[pass] : entries[pass])
    this.costs.push(cost + driver.stopCost(stop))
    this.distances.push(distance + lengths[stop])
    durations.push(duration + service)
    clocks.push(clock)
    this.parents.push(parent)
  }
}
