// Where a street fits best into a tour: by itself, or with a call at a site before or after it.
import type { Random } from '../../../heuristic/random.ts'
import type { Tools } from '../../annealing.ts'
import { BLINK } from '../../ruin.ts'
import type { Sweep } from './sweep.ts'
import { Tour, WORK_OF_STOP } from './tour.ts'

/** A position takes about this many of the meter's units. */
const WORK_OF_POSITION = 5

/** The best place found in one tour. The sweeps know no waiting, gap or break, so the tour may yet prove impossible. */
class Insertion {
  readonly tour: Tour
  /** Estimated. It stays at the ceiling if no place is cheaper. */
  extraCost: number
  private position: number = 0
  private piece: readonly number[] = []
  private readonly street: number
  private readonly ahead: Sweep
  private readonly behind: Sweep

  constructor(tour: Tour, street: number, ceiling: number, { random, meter }: Tools) {
    const { driver, passes, ahead, behind } = tour
    this.tour = tour
    this.street = street
    this.ahead = ahead
    this.behind = behind
    this.extraCost = ceiling
    if (!driver.mayVisit[street] || tour.streetCount >= driver.mostStops) return
    if (driver.sites.length === 0 && !this.holds(passes.length, 0)) return
    if (!this.mayHaveTime()) return
    meter.work += WORK_OF_POSITION * passes.length
    if (passes.length === 0) this.considerAlone()
    else this.scan(random)
  }

  /** At best, serving the street replaces driving along it. */
  private mayHaveTime(): boolean {
    const { driver, busy, rest } = this.tour
    const { entries, exits, network } = driver.district
    const from = entries[2 * this.street]
    const to = exits[2 * this.street]
    const driving = Math.max(driver.duration(from, to), driver.duration(to, from))
    return busy + rest + network.service[this.street] - driving <= driver.longestDuration
  }

  private scan(random: Random): void {
    const { tour, street, ahead, behind } = this
    const { driver, passes } = tour
    const { entries, exits, others } = driver.district
    const ownCost = tour.overhead - tour.cost + driver.stopCost(street)
    for (let position = 0; position <= passes.length; position++) {
      for (let pass = 2 * street; pass <= others[2 * street]; pass++) {
        // A call at a site seldom makes a place cheaper, so this screens those too.
        const cost = ahead.costAfter(position, entries[pass]) + behind.costAfter(passes.length - position, exits[pass])
        if (ownCost + cost < this.extraCost && !random.chance(BLINK)) this.considerAt(position, pass)
      }
    }
  }

  /** The longer tour, or null if it breaks a rule after all. */
  make(): Tour | null {
    const { driver, passes } = this.tour
    return Tour.turned(driver, passes.toSpliced(this.position, 0, ...this.piece))
  }

  /** Hours and limits may rule out the nearest site, and the street would then never get onto a route. So all are tried. */
  private considerAlone(): void {
    const { district, sites } = this.tour.driver
    if (!this.holds(0, 0)) return
    for (let pass = 2 * this.street; pass <= district.others[2 * this.street]; pass++) {
      if (!district.problem.endsEmpty) this.consider(0, [pass])
      for (const site of sites) this.consider(0, [pass, site])
    }
  }

  private considerAt(position: number, pass: number): void {
    const { driver, passes } = this.tour
    const { district } = driver
    const rest = passes.length - position
    const mayEndHere = rest > 0 || !district.problem.endsEmpty
    if (mayEndHere && this.holds(position, rest)) return this.consider(position, [pass])
    if (driver.sites.length === 0) return
    if (!(rest > 0 && district.isSite(passes[position])) && this.holds(position, 0))
      this.consider(position, [pass, driver.siteBetween(district.exits[pass], this.behind.places[2 * rest])])
    if (position > 0 && !district.isSite(passes[position - 1]) && mayEndHere && this.holds(0, rest))
      this.consider(position, [driver.siteBetween(this.ahead.places[2 * position], district.entries[pass]), pass])
  }

  /** Whether the street fits on one trip with what is on board after so many stops from either end. */
  private holds(before: number, after: number): boolean {
    const { capacities, district } = this.tour.driver
    const { demands, dimensions } = district
    for (let dimension = 0; dimension < dimensions; dimension++) {
      const others =
        this.ahead.loads[before * dimensions + dimension] + this.behind.loads[after * dimensions + dimension]
      if (others + demands[this.street * dimensions + dimension] > capacities[dimension]) return false
    }
    return true
  }

  private consider(position: number, piece: readonly number[]): void {
    const { tour, ahead, behind } = this
    const { driver } = tour
    const { entries, exits, lengths, network } = driver.district
    const before = ahead.stateToward(position, entries[piece[0]])
    const after = behind.stateToward(tour.passes.length - position, exits[piece[piece.length - 1]])
    let place = ahead.places[before]
    let clock = ahead.clocks[before]
    let distance = ahead.distances[before] + behind.distances[after]
    let duration = ahead.durations[before] + behind.durations[after]
    for (const pass of piece) {
      const stop = pass >> 1
      const drive = driver.duration(place, entries[pass])
      if (clock + drive > network.latest[stop]) return
      clock = Math.max(clock + drive, network.earliest[stop]) + network.service[stop]
      duration += drive + network.service[stop]
      distance += driver.distance(place, entries[pass]) + lengths[stop]
      place = exits[pass]
    }
    const drive = driver.duration(place, behind.places[after])
    duration += drive
    distance += driver.distance(place, behind.places[after])
    if (
      clock + drive > behind.clocks[after] ||
      duration + tour.rest > driver.longestDuration ||
      distance > driver.longestDistance
    )
      return
    const extraCost = tour.overhead + driver.costPerDistance * distance + driver.costPerTime * duration - tour.cost
    if (extraCost >= this.extraCost || ahead.costs[before] + behind.costs[after] === Infinity) return
    this.extraCost = extraCost
    this.position = position
    this.piece = piece
  }
}

/** A tour, and the same with one more street. */
export interface Placement {
  readonly before: Tour
  readonly after: Tour
  readonly extraCost: number
}

/** Null unless the street fits one of the tours for less than `price`. */
export function cheapestPlacement(
  tours: readonly Tour[],
  street: number,
  price: number,
  tools: Tools,
): Placement | null {
  const insertions: Insertion[] = []
  let ceiling = price
  for (const tour of tours) {
    const insertion = new Insertion(tour, street, ceiling, tools)
    if (insertion.extraCost >= ceiling) continue
    insertions.push(insertion)
    // Only then is the estimate sure to hold.
    if (!tour.driver.isTimed) ceiling = insertion.extraCost
  }
  let best: Placement | null = null
  for (const insertion of insertions.sort((first, second) => first.extraCost - second.extraCost)) {
    const least: number = best?.extraCost ?? price
    if (insertion.extraCost >= least) break
    const [before, after] = [insertion.tour, insertion.make()]
    tools.meter.work += WORK_OF_STOP * before.passes.length
    if (after && after.cost - before.cost < least) best = { before, after, extraCost: after.cost - before.cost }
  }
  return best
}
