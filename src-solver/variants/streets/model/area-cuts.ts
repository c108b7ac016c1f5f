// Capacity cuts on all the streets that touch a set of junctions (Belenguer and Benavent 2003). A search street by street
// misses most of them, since the LP spreads its flow over the many orders in which an area can be served.
import { type Constraint, type Separator, sumOf, valueOf } from '../../../engine/model/model.ts'
import { randomStream } from '../../../engine/random.ts'
import type { RoutingVariables } from '../../../models/variables.ts'
import { capacityIn, demandIn, dimensionCount } from '../../../problem/loading.ts'
import type { Problem } from '../../../problem/problem.ts'
import type { Load } from '../../../problem/units.ts'
import type { Junctions } from './junctions.ts'

const LEAST_VIOLATION = 0.02
const CUTS_PER_ROUND = 30
/** Two cuts whose streets differ by no more than this share are as good as one. */
const ALIKE = 0.05
const MOST_WALKS = 100
/** In crossings, to vary the walks that shrink an area. */
const NOISE = 1

/** By street, what it takes of the largest vehicle's `capacity`. None takes more. */
interface Cargo {
  readonly demands: readonly Load[]
  readonly capacity: Load
}

interface Candidate {
  readonly streets: number[]
  readonly trips: number
  readonly shortage: number
}

/** One for each dimension that can bind. */
export function areaCutSeparators(problem: Problem, junctions: Junctions, variables: RoutingVariables): Separator[] {
  const types = problem.vehicleTypes.filter(({ count }) => count > 0)
  return [...Array(dimensionCount(problem)).keys()].flatMap((dimension) => {
    const capacity = Math.max(1, ...types.map((type) => capacityIn(type, dimension)))
    const demands = problem.customers.map((street) => Math.min(capacity, demandIn(street, dimension)))
    return capacity < Infinity ? separatorFor(junctions, variables, { demands, capacity }) : []
  })
}

function separatorFor(junctions: Junctions, variables: RoutingVariables, cargo: Cargo): Separator {
  const { count, baseCount } = junctions
  const inner = [...junctions.locations.keys()].slice(baseCount)
  return (values) => {
    const random = randomStream(1)
    const area = new Area(junctions, cargo, (from, to) => values[junctions.legs(from, to)])
    const found = new Map<string, Candidate>()
    /** Toggles each junction once, the most promising first, and keeps the worst area for each number of trips. */
    const walk = (waiting: number[], noise: number): void => {
      const worst = new Map<number, Candidate>()
      for (;;) {
        const { shortage, trips } = area
        if (shortage > (worst.get(trips)?.shortage ?? 2 * LEAST_VIOLATION))
          worst.set(trips, { streets: area.streets(), trips, shortage })
        if (waiting.length === 0) break
        const gains = waiting.map((junction) => area.gain(junction) + (noise && noise * random()))
        area.toggle(waiting.splice(gains.indexOf(Math.max(...gains)), 1)[0])
      }
      for (const candidate of worst.values()) found.set(candidate.streets.join(), candidate)
    }
    const walks = Math.min(MOST_WALKS, count - baseCount)
    for (let index = 0; index < walks; index++) {
      const seed = Math.floor((index * inner.length) / walks)
      area.toggle(inner[seed])
      walk(inner.toSpliced(seed, 1), 0)
      walk(inner.slice(), index > 0 ? NOISE : 0)
    }
    const cuts: Constraint[] = []
    const taken: Set<number>[] = []
    for (const { streets, trips } of [...found.values()].sort((first, second) => second.shortage - first.shortage)) {
      if (cuts.length === CUTS_PER_ROUND) break
      if (taken.some((other) => differences(streets, other) <= ALIKE * streets.length)) continue
      const cut = { ...sumOf(variables.inside(streets)), lower: -Infinity, upper: streets.length - trips }
      if (valueOf(cut, values) < cut.upper + LEAST_VIOLATION) continue
      cuts.push(cut)
      taken.push(new Set(streets))
    }
    return cuts
  }
}

function differences(streets: readonly number[], others: ReadonlySet<number>): number {
  return streets.length + others.size - 2 * streets.filter((street) => others.has(street)).length
}

/** A set of junctions, with the legs and streets across its border and the demand of the streets that touch it. */
class Area {
  private crossings: number = 0
  private demand: Load = 0
  private readonly cargo: Cargo
  private readonly isInside: Uint8Array
  /** By junction: how its crossings would change, and the junctions that legs or streets join it to. */
  private readonly changes: Float64Array
  private readonly links: { other: number; flow: number }[][]
  private readonly streetsAt: number[][]
  /** By street, how many of its different ends are inside. */
  private readonly endsInside: Uint8Array

  constructor({ locations, streetEnds }: Junctions, cargo: Cargo, legs: (from: number, to: number) => number) {
    this.cargo = cargo
    this.isInside = new Uint8Array(locations.length)
    this.endsInside = new Uint8Array(streetEnds.length)
    this.links = locations.map((_, from) =>
      locations.flatMap((_, other) =>
        other !== from && legs(from, other) > 0 ? { other, flow: legs(from, other) } : [],
      ),
    )
    this.streetsAt = locations.map(() => [])
    streetEnds.forEach(([from, to], street) => {
      for (const end of new Set([from, to])) this.streetsAt[end].push(street)
      if (from === to) return
      this.links[from].push({ other: to, flow: 1 })
      this.links[to].push({ other: from, flow: 1 })
    })
    this.changes = Float64Array.from(this.links, (links) => links.reduce((sum, { flow }) => sum + flow, 0))
  }

  get trips(): number {
    return Math.ceil(this.demand / this.cargo.capacity)
  }

  /** Each trip crosses the border twice. */
  get shortage(): number {
    return 2 * this.trips - this.crossings
  }

  streets(): number[] {
    return [...this.endsInside.keys()].filter((street) => this.endsInside[street] > 0)
  }

  /** What a toggle would add to the shortage, were trips not whole. */
  gain(junction: number): number {
    return (2 * this.demandChange(junction)) / this.cargo.capacity - this.changes[junction]
  }

  toggle(junction: number): void {
    const { isInside, changes } = this
    this.demand += this.demandChange(junction)
    this.crossings += changes[junction]
    isInside[junction] ^= 1
    changes[junction] *= -1
    for (const street of this.streetsAt[junction]) this.endsInside[street] += isInside[junction] ? 1 : -1
    for (const { other, flow } of this.links[junction])
      changes[other] += isInside[other] === isInside[junction] ? 2 * flow : -2 * flow
  }

  private demandChange(junction: number): Load {
    const isInside = this.isInside[junction]
    let change = 0
    for (const street of this.streetsAt[junction])
      if (this.endsInside[street] === isInside) change += this.cargo.demands[street]
    return isInside ? -change : change
  }
}
