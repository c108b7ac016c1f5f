import type { Random } from '../../../heuristic/random.ts'
import { distanceBetween } from '../../../problem/problem.ts'
import type { Load } from '../../../problem/units.ts'
import type { HubProblem } from '../problem.ts'
import type { Tour } from '../trucks/truck.ts'
import type { Supply } from './supply.ts'
import { TourMaker } from './tour-maker.ts'

type Calls = Omit<Tour, 'cost'>

/** Makes supplies and changes them. They keep all the trucks' rules, but need not suffice for the vans. */
export class SupplyMoves {
  private readonly problem: HubProblem
  private readonly random: Random
  private readonly maker: TourMaker
  /** For each hub, all hubs from nearest to farthest. */
  private readonly nearest: readonly number[][]

  constructor(problem: HubProblem, random: Random) {
    const { hubs, depots, travel } = problem
    const places = hubs.map(({ depot }) => depots[depot].location)
    this.problem = problem
    this.random = random
    this.maker = new TourMaker(problem)
    this.nearest = places.map((from) =>
      [...hubs.keys()].sort(
        (first, second) => distanceBetween(travel, from, places[first]) - distanceBetween(travel, from, places[second]),
      ),
    )
  }

  /** Sends one truck after another to the hub that lacks most, and fills it up with what its neighbours lack. */
  greedy(loads: readonly Load[]): Supply {
    const { trucks } = this.problem
    const lacking = [...loads]
    const left = trucks.map(({ count }) => count)
    const largestFirst = [...trucks.keys()].sort(
      (first, second) => trucks[second].capacity - trucks[first].capacity || 0,
    )
    const supply: Tour[] = []
    while (lacking.some((load) => load > 0)) {
      const first = lacking.indexOf(Math.max(...lacking))
      const type = largestFirst.find((tried) => left[tried] > 0 && this.maker.through(tried, [first]))
      if (type === undefined) lacking[first] = 0
      else {
        left[type]--
        supply.push(...this.fill(type, [first, ...this.nearest[first]], lacking))
      }
    }
    return supply
  }

  private fill(type: number, wanted: readonly number[], lacking: Load[]): Tour[] {
    let room = this.problem.trucks[type].capacity
    let tour = null as Tour | null
    for (const hub of new Set(wanted)) {
      const amount = Math.min(room, lacking[hub])
      const longer: Tour | null = amount > 0 ? this.maker.through(type, [...(tour?.hubs ?? []), hub]) : null
      if (!longer) continue
      tour = longer
      room -= amount
      lacking[hub] -= amount
    }
    return tour ? [tour] : []
  }

  /** The same calls, each truck's in the best order known. Null if they break a rule. */
  supplyOf(calls: readonly Calls[]): Supply | null {
    const busy = calls.filter(({ hubs }) => hubs.length > 0)
    const tours = busy.flatMap(({ vehicleType, hubs }) => this.maker.through(vehicleType, [...new Set(hubs)]) ?? [])
    const fits = this.problem.trucks.every(
      ({ count }, type) => tours.filter(({ vehicleType }) => vehicleType === type).length <= count,
    )
    return fits && tours.length === busy.length ? tours : null
  }

  /** After one random change, or a few. */
  change(supply: Supply): Supply | null {
    let calls = this.changeOnce(supply)
    while (this.random.chance(0.4)) calls = this.changeOnce(calls.filter(({ hubs }) => hubs.length > 0))
    return this.supplyOf(calls)
  }

  private changeOnce(calls: readonly Calls[]): Calls[] {
    const { random, problem } = this
    const anyType = random.below(problem.trucks.length)
    const anyHub = random.below(problem.hubs.length)
    if (calls.length === 0) return [{ vehicleType: anyType, hubs: [anyHub] }]
    const [truck, other] = [random.below(calls.length), random.below(calls.length)]
    const { vehicleType, hubs } = calls[truck]
    const hub = hubs[random.below(hubs.length)]
    const otherHub = calls[other].hubs[random.below(calls[other].hubs.length)]
    const near =
      this.nearest[hub][Math.min(problem.hubs.length - 1, 1 + random.below(1 + random.below(problem.hubs.length)))]
    const replacing =
      (old: number, by: number[]) =>
      (tour: Calls): Calls => ({ ...tour, hubs: tour.hubs.flatMap((call) => (call === old ? by : call)) })
    const withCall = (by: number[]): Calls[] => calls.with(truck, replacing(hub, by)(calls[truck]))
    const moves: (() => Calls[])[] = [
      () => withCall([]),
      () => withCall([near]),
      () => withCall([hub, near]),
      () => calls.map(replacing(hub, [])),
      () => calls.map(replacing(hub, [near])),
      () => withCall([]).with(other, replacing(otherHub, [otherHub, hub])(calls[other])),
      () => withCall([otherHub]).with(other, replacing(otherHub, [hub])(calls[other])),
      () => [...withCall([]), { vehicleType: anyType, hubs: [hub] }],
      () => [...calls, { vehicleType: anyType, hubs: [anyHub] }],
      () => calls.with(other, replacing(otherHub, [otherHub, ...hubs])(calls[other])).toSpliced(truck, 1),
      () => calls.with(truck, { vehicleType: anyType, hubs }),
      () => calls.with(truck, { ...calls[other], hubs }).with(other, { ...calls[other], vehicleType }),
    ]
    return moves[random.below(moves.length)]()
  }
}
