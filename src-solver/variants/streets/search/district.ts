// A StreetProblem as flat arrays. A pass is a stop in one direction: 2 × stop, plus 1 if the street is reversed.
import { Network } from '../../../heuristic/network.ts'
import { Itinerary } from '../../../heuristic/rules/itinerary.ts'
import { Roster } from '../../../heuristic/rules/roster.ts'
import { capacityIn, demandIn, dimensionCount } from '../../../problem/loading.ts'
import type { VehicleType } from '../../../problem/problem.ts'
import { stopCount } from '../../../problem/stops.ts'
import { endsOf, type StreetProblem } from '../problem.ts'

export class District {
  readonly problem: StreetProblem
  /** For the matrices and hours. It knows only one end of each street. */
  readonly network: Network
  readonly streetCount: number
  readonly dimensions: number
  /** By pass. The other pass is the same one, unless the stop is a two-way street. */
  readonly entries: Int32Array
  readonly exits: Int32Array
  readonly others: Int32Array
  /** By stop. */
  readonly lengths: Float64Array
  /** By stop and dimension. */
  readonly demands: Float64Array
  /** Of the types that have vehicles and hours. */
  readonly drivers: readonly Driver[]
  /** For the routes whose duration may be more than their driving and service. */
  readonly roster: Roster
  readonly itinerary: Itinerary

  constructor(problem: StreetProblem) {
    const { customers, vehicleTypes } = problem
    const network = new Network(problem)
    const stops = stopCount(problem)
    const dimensions = dimensionCount(problem)
    const byPass = (read: (pass: number) => number): Int32Array =>
      Int32Array.from({ length: 2 * stops }, (_, pass) => read(pass))
    const endOf = (pass: number, end: number): number =>
      this.isSite(pass) ? network.location[pass >> 1] : endsOf(customers[pass >> 1], pass % 2 === 1)[end]
    this.problem = problem
    this.network = network
    this.streetCount = customers.length
    this.dimensions = dimensions
    this.entries = byPass((pass) => endOf(pass, 0))
    this.exits = byPass((pass) => endOf(pass, 1))
    this.others = byPass((pass) => (this.isSite(pass) || customers[pass >> 1].isOneWay ? pass : pass ^ 1))
    this.lengths = Float64Array.from({ length: stops }, (_, stop) => customers[stop]?.length ?? 0)
    this.demands = new Float64Array(stops * dimensions).map((_, cell) => {
      const street = customers[Math.floor(cell / dimensions)]
      return street ? demandIn(street, cell % dimensions) : 0
    })
    this.drivers = [...vehicleTypes.keys()]
      .filter((type) => network.vehicles[type] > 0)
      .map((type) => new Driver(this, type))
    const mindsDuration = ({ costPerTime = 0, longestDuration = Infinity }: VehicleType): boolean =>
      costPerTime > 0 || longestDuration < Infinity
    this.roster = new Roster(network, vehicleTypes.some(mindsDuration))
    this.itinerary = new Itinerary(network)
  }

  isSite(pass: number): boolean {
    return pass >= 2 * this.streetCount
  }
}

/** One vehicle type's costs and limits. */
export class Driver {
  readonly district: District
  readonly type: number
  readonly count: number
  readonly home: number
  readonly finish: number
  readonly fixedCost: number
  readonly costPerDistance: number
  readonly costPerTime: number
  /** By dimension. */
  readonly capacities: readonly number[]
  readonly mostStops: number
  readonly longestDistance: number
  readonly longestDuration: number
  /** Whether a window or a break may bear on a route. */
  readonly isTimed: boolean
  /** By stop. */
  readonly mayVisit: Uint8Array
  /** The passes of the sites that it may visit. */
  readonly sites: readonly number[]
  private readonly distances: Int32Array
  private readonly durations: Int32Array
  private readonly size: number

  constructor(district: District, type: number) {
    const { network, problem, dimensions } = district
    const vehicle = problem.vehicleTypes[type]
    const [opens, closes] = [network.opens[type], network.closes[type]]
    const places = [...problem.customers, ...(problem.stations ?? [])]
    this.district = district
    this.type = type
    this.count = vehicle.count
    this.home = network.home[type]
    this.finish = network.finish[type]
    this.fixedCost = vehicle.fixedCost
    this.costPerDistance = vehicle.costPerDistance
    this.costPerTime = vehicle.costPerTime ?? 0
    this.capacities = Array.from({ length: dimensions }, (_, dimension) => capacityIn(vehicle, dimension))
    this.mostStops = vehicle.mostStops ?? Infinity
    this.longestDistance = vehicle.longestDistance ?? Infinity
    this.longestDuration = Math.min(vehicle.longestDuration ?? Infinity, closes - opens)
    this.isTimed =
      vehicle.break !== undefined ||
      places.some(({ earliest, latest, gaps }) => earliest > opens || latest < closes || gaps?.length)
    this.mayVisit = Uint8Array.from(places, ({ earliest, latest }) => Number(earliest <= latest))
    for (const stop of vehicle.barred ?? []) this.mayVisit[stop] = 0
    this.sites = places.flatMap((_, stop) => (stop >= district.streetCount && this.mayVisit[stop] ? 2 * stop : []))
    this.distances = network.distances.subarray(network.matrixStart[type])
    this.durations = network.durations.subarray(network.matrixStart[type])
    this.size = network.size
  }

  distance(from: number, to: number): number {
    return this.distances[from * this.size + to]
  }

  duration(from: number, to: number): number {
    return this.durations[from * this.size + to]
  }

  legCost(from: number, to: number): number {
    const cost = this.costPerDistance * this.distance(from, to)
    return this.costPerTime === 0 ? cost : cost + this.costPerTime * this.duration(from, to)
  }

  stopCost(stop: number): number {
    const { lengths, network } = this.district
    return this.costPerDistance * lengths[stop] + this.costPerTime * network.service[stop]
  }

  /** The pass of the site that is the least detour between two locations. There must be one. */
  siteBetween(from: number, to: number): number {
    const { sites } = this
    let best = sites[0]
    for (let index = 1; index < sites.length; index++)
      if (this.costVia(from, sites[index], to) < this.costVia(from, best, to)) best = sites[index]
    return best
  }

  costVia(from: number, pass: number, to: number): number {
    const { entries, exits } = this.district
    return this.legCost(from, entries[pass]) + this.stopCost(pass >> 1) + this.legCost(exits[pass], to)
  }
}
