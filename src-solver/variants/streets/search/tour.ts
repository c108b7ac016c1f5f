import type { Driver } from './district.ts'
import { Sweep } from './sweep.ts'

/** Building a tour takes about this many of the meter's units for each stop. */
export const WORK_OF_STOP = 20

/** A route that keeps every rule, or one without stops. It is never changed. */
export class Tour {
  readonly driver: Driver
  readonly passes: readonly number[]
  readonly cost: number
  /** What the sweeps leave out of the cost: the fixed cost, waiting and the break. */
  readonly overhead: number
  readonly streetCount: number
  /** Driving and service, and the break if it takes one. */
  readonly busy: number
  readonly rest: number
  /** False where the cheapest directions break a rule, so that the sweeps must keep the tour's own. */
  private readonly mayTurn: boolean
  private forward: Sweep | null = null
  private backward: Sweep | null = null

  private constructor(driver: Driver, passes: readonly number[], figures: Figures, mayTurn: boolean) {
    this.driver = driver
    this.passes = passes
    this.cost = figures.cost
    this.overhead = figures.overhead
    this.streetCount = figures.streetCount
    this.busy = figures.busy
    this.rest = figures.rest
    this.mayTurn = mayTurn
  }

  static empty(driver: Driver): Tour {
    return new Tour(driver, [], { cost: 0, overhead: driver.fixedCost, streetCount: 0, busy: 0, rest: 0 }, true)
  }

  /** Null if it breaks a rule. */
  static exactly(driver: Driver, passes: readonly number[], mayTurn: boolean = true): Tour | null {
    const figures = measure(driver, passes)
    return figures && new Tour(driver, passes, figures, mayTurn)
  }

  /** With the cheapest directions, or failing that with those given. */
  static turned(driver: Driver, passes: readonly number[]): Tour | null {
    const { others } = driver.district
    const sweep = new Sweep(driver, passes, true, true)
    if (sweep.costAfter(passes.length, driver.finish) === Infinity) return Tour.exactly(driver, passes, false)
    const turned = passes.slice()
    let isAlike = true
    for (let state = sweep.stateToward(passes.length, driver.finish); state > 1; state = sweep.parents[state]) {
      if (state % 2 === 0) continue
      turned[(state >> 1) - 1] = others[passes[(state >> 1) - 1]]
      isAlike = false
    }
    const tour = Tour.exactly(driver, turned)
    if (!tour) return isAlike ? null : Tour.exactly(driver, passes, false)
    tour.forward = sweep
    return tour
  }

  get ahead(): Sweep {
    return (this.forward ??= new Sweep(this.driver, this.passes, true, this.mayTurn))
  }

  get behind(): Sweep {
    return (this.backward ??= new Sweep(this.driver, this.passes, false, this.mayTurn))
  }
}

type Figures = Pick<Tour, 'cost' | 'overhead' | 'streetCount' | 'busy' | 'rest'>

function measure(driver: Driver, passes: readonly number[]): Figures | null {
  const { district, costPerDistance, costPerTime, fixedCost } = driver
  const { entries, exits, lengths, network, itinerary, roster } = district
  const streetCount = countStreets(driver, passes)
  if (streetCount === 0 || streetCount > driver.mostStops || isOverloaded(driver, passes)) return null
  let [place, distance, busy] = [driver.home, 0, 0]
  itinerary.begin(driver.type)
  for (const pass of passes) {
    distance += driver.distance(place, entries[pass]) + lengths[pass >> 1]
    busy += (itinerary.drives[itinerary.count] = driver.duration(place, entries[pass])) + network.service[pass >> 1]
    itinerary.add(pass >> 1)
    place = exits[pass]
  }
  distance += driver.distance(place, driver.finish)
  itinerary.busy = busy += itinerary.drives[itinerary.count] = driver.duration(place, driver.finish)
  if (distance > driver.longestDistance || busy > driver.longestDuration) return null
  const { lateness, duration, rest } = driver.isTimed
    ? roster.measure(itinerary)
    : { lateness: 0, duration: busy, rest: 0 }
  if (lateness > 0 || duration > driver.longestDuration) return null
  const overhead = fixedCost + costPerTime * (duration - busy)
  return { cost: overhead + costPerDistance * distance + costPerTime * busy, overhead, streetCount, busy, rest }
}

/** 0 if a stop is out of place. */
function countStreets({ district, mayVisit }: Driver, passes: readonly number[]): number {
  let count = 0
  let isAfterStreet = false
  for (const pass of passes) {
    const isStreet = !district.isSite(pass)
    if (!mayVisit[pass >> 1] || !(isStreet || isAfterStreet)) return 0
    isAfterStreet = isStreet
    count += Number(isStreet)
  }
  return isAfterStreet && district.problem.endsEmpty ? 0 : count
}

function isOverloaded({ district, capacities }: Driver, passes: readonly number[]): boolean {
  const { demands, dimensions } = district
  return capacities.some((capacity, dimension) => {
    let load = 0
    for (const pass of passes) {
      load = district.isSite(pass) ? 0 : load + demands[(pass >> 1) * dimensions + dimension]
      if (load > capacity) return true
    }
    return false
  })
}
