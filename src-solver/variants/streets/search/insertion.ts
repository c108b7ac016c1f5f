// Where a street fits best into a tour: by itself, or with a call at a site before or after it.
import type { Tools } from '../../annealing.ts'
import { BLINK } from '../../ruin.ts'
import type { Sweep } from './sweep.ts'
import { Tour } from './tour.ts'

const NO_SITE = -1
/** A position takes about this many of the meter's units. */
const WORK_OF_POSITION = 3

/** The best place found in one tour. The sweeps know no waiting, gap or break, so the tour may yet prove impossible. */
export class Insertion {
  readonly tour: Tour
  /** Estimated; Infinity if there is no place. */
  extraCost: number = Infinity
  private position: number = 0
  private piece: number[] = []

  constructor(tour: Tour, street: number, { random, meter }: Tools) {
    const { driver, passes } = tour
    const { district } = driver
    this.tour = tour
    if (!driver.mayVisit[street] || tour.streetCount >= driver.mostStops) return
    const [ahead, behind] = tour.summaries
    const hasSites = driver.sites.length > 0
    if (!hasSites && !this.holds(street, ahead, passes.length, behind, 0)) return
    meter.work += WORK_OF_POSITION * (passes.length + 1)
    for (let position = 0; position <= passes.length; position++) {
      if (passes.length > 0 && random.chance(BLINK)) continue
      const rest = passes.length - position
      const mayEndHere = rest > 0 || !district.problem.endsEmpty
      const fits = mayEndHere && (!hasSites || this.holds(street, ahead, position, behind, rest))
      const followsStreet = position > 0 && !district.isSite(passes[position - 1])
      const precedesSite = rest > 0 && district.isSite(passes[position])
      const wantsSite = hasSites && (!fits || passes.length === 0)
      const mayUnloadAfter = wantsSite && !precedesSite && this.holds(street, ahead, position, behind, 0)
      const mayUnloadBefore = wantsSite && followsStreet && mayEndHere && this.holds(street, ahead, 0, behind, rest)
      for (let pass = 2 * street; pass <= district.others[2 * street]; pass++) {
        if (fits) this.consider(position, NO_SITE, pass, NO_SITE)
        if (mayUnloadAfter)
          this.consider(position, NO_SITE, pass, driver.siteBetween(district.exits[pass], behind.places[2 * rest]))
        if (mayUnloadBefore)
          this.consider(position, driver.siteBetween(ahead.places[2 * position], district.entries[pass]), pass, NO_SITE)
      }
      // Hours and limits may rule out the nearest site, and then the street would never get onto a route.
      if (passes.length === 0 && mayUnloadAfter) {
        for (const site of driver.sites) {
          for (const pass of [2 * street, district.others[2 * street]]) this.consider(0, NO_SITE, pass, site)
        }
      }
    }
  }

  /** The longer tour, or null if it breaks a rule after all. */
  make(): Tour | null {
    const { driver, passes } = this.tour
    return Tour.turned(driver, passes.toSpliced(this.position, 0, ...this.piece))
  }

  /** Whether the street fits on one trip with what is on board after so many stops from either end. */
  private holds(street: number, ahead: Sweep, before: number, behind: Sweep, after: number): boolean {
    const { capacities, district } = this.tour.driver
    const { demands, dimensions } = district
    for (let dimension = 0; dimension < dimensions; dimension++) {
      const others = ahead.loads[before * dimensions + dimension] + behind.loads[after * dimensions + dimension]
      if (others + demands[street * dimensions + dimension] > capacities[dimension]) return false
    }
    return true
  }

  private consider(position: number, siteBefore: number, pass: number, siteAfter: number): void {
    const { tour } = this
    const { driver } = tour
    const { entries, exits } = driver.district
    const [ahead, behind] = tour.summaries
    const rest = tour.passes.length - position
    const first = entries[siteBefore === NO_SITE ? pass : siteBefore]
    const last = exits[siteAfter === NO_SITE ? pass : siteAfter]
    let cost = tour.overhead - tour.cost + driver.stopCost(pass >> 1)
    if (siteBefore !== NO_SITE) cost += driver.stopCost(siteBefore >> 1) + driver.legCost(first, entries[pass])
    if (siteAfter !== NO_SITE) cost += driver.stopCost(siteAfter >> 1) + driver.legCost(exits[pass], last)
    cost += Math.min(ahead.costTo(2 * position, first), ahead.costTo(2 * position + 1, first))
    cost += Math.min(behind.costTo(2 * rest, last), behind.costTo(2 * rest + 1, last))
    if (cost >= this.extraCost) return
    const piece = siteBefore !== NO_SITE ? [siteBefore, pass] : siteAfter !== NO_SITE ? [pass, siteAfter] : [pass]
    if (!this.keepsLimits(ahead.stateToward(position, first), piece, behind.stateToward(rest, last))) return
    this.extraCost = cost
    this.position = position
    this.piece = piece
  }

  private keepsLimits(before: number, piece: readonly number[], after: number): boolean {
    const { driver, summaries } = this.tour
    const { entries, exits, lengths, network } = driver.district
    const [ahead, behind] = summaries
    let place = ahead.places[before]
    let clock = ahead.clocks[before]
    let distance = ahead.distances[before] + behind.distances[after]
    let duration = ahead.durations[before] + behind.durations[after]
    for (const pass of piece) {
      const stop = pass >> 1
      const drive = driver.duration(place, entries[pass])
      if (clock + drive > network.latest[stop]) return false
      clock = Math.max(clock + drive, network.earliest[stop]) + network.service[stop]
      duration += drive + network.service[stop]
      distance += driver.distance(place, entries[pass]) + lengths[stop]
      place = exits[pass]
    }
    const drive = driver.duration(place, behind.places[after])
    return (
      clock + drive <= behind.clocks[after] &&
      duration + drive <= driver.longestDuration &&
      distance + driver.distance(place, behind.places[after]) <= driver.longestDistance
    )
  }
}
