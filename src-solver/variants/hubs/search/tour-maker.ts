import type { HubProblem } from '../problem.ts'
import { listTours } from '../trucks/tour-list.ts'
import { type Tour, type Truck, trucksOf } from '../trucks/truck.ts'

const MOST_REMEMBERED = 50_000

export function keyOf(vehicleType: number, hubs: readonly number[]): string {
  return `${vehicleType}:${hubs.toSorted()}`
}

/** Puts the hubs of a truck in order: the best, where all tours can be listed, and else by insertion. */
export class TourMaker {
  private readonly trucks: readonly Truck[]
  private readonly known: Map<string, Tour | null>
  private readonly isComplete: boolean

  constructor(problem: HubProblem) {
    const tours = listTours(problem)
    this.trucks = trucksOf(problem)
    this.isComplete = tours !== null
    this.known = new Map(tours?.map((tour) => [keyOf(tour.vehicleType, tour.hubs), tour]))
  }

  /** Null if no order is found that keeps the rules. */
  through(vehicleType: number, hubs: readonly number[]): Tour | null {
    const key = keyOf(vehicleType, hubs)
    if (!this.isComplete && !this.known.has(key)) {
      if (this.known.size > MOST_REMEMBERED) this.known.clear()
      this.known.set(key, improved(this.trucks[vehicleType], hubs))
    }
    return this.known.get(key) ?? null
  }
}

function cheapest(truck: Truck, orders: readonly (readonly number[])[]): Tour | null {
  const tours = orders.flatMap((order) => truck.along(order) ?? [])
  return tours.reduce<Tour | null>((best, tour) => (best && best.cost <= tour.cost ? best : tour), null)
}

function insertions(order: readonly number[], hub: number): number[][] {
  return Array.from({ length: order.length + 1 }, (_, place) => order.toSpliced(place, 0, hub))
}

/** The given order, or else one built by insertion; then each hub is moved once to its best place. */
function improved(truck: Truck, hubs: readonly number[]): Tour | null {
  let tour = truck.along(hubs)
  if (!tour) {
    for (const hub of hubs) if (!(tour = cheapest(truck, insertions(tour?.hubs ?? [], hub)))) return null
  }
  for (const hub of hubs)
    tour &&= cheapest(
      truck,
      insertions(
        tour.hubs.filter((other) => other !== hub),
        hub,
      ),
    )
  return tour
}
