// A street has a vertex for each direction in which it may be served (Pessoa et al. 2020, 4.7).
import type { GraphRule, Vertex } from '../../../models/rules/rule.ts'
import { NOWHERE } from '../../../models/rules/rule.ts'
import { Vehicle } from '../../../models/rules/vehicle.ts'
import { distanceBetween, durationBetween } from '../../../problem/problem.ts'
import { travelOf } from '../../../problem/stops.ts'
import type { Distance, Time } from '../../../problem/units.ts'
import { endsOf, type Street, type StreetProblem } from '../problem.ts'

/** Its `location` is where it is entered. */
export interface StreetVertex extends Vertex {
  readonly isReversed?: boolean
  readonly exit?: number
  /** The street's length in two parts, for the leg in and the leg out, so that a symmetric graph stays so. */
  readonly lengthIn?: Distance
  readonly lengthOut?: Distance
}

export function exitOf({ exit, location }: StreetVertex): number {
  return exit ?? location
}

export class StreetVehicle extends Vehicle {
  declare vertices: readonly StreetVertex[]
  override readonly ownRules: readonly GraphRule[]
  override readonly hasOneWayStops: boolean

  constructor(problem: StreetProblem, index: number) {
    super(problem, index)
    const { customers, endsEmpty } = problem
    this.vertices = this.vertices.flatMap((vertex) =>
      customers[vertex.stop] ? directionsOf(customers[vertex.stop], vertex) : vertex,
    )
    this.hasOneWayStops = customers.some(({ isOneWay }) => isOneWay)
    const allows = (tail: Vertex, head: Vertex): boolean => {
      const isAfterStreet = tail.role === 'stop' && !this.isStation(tail)
      return isAfterStreet ? !endsEmpty || head.role !== 'end' : !this.isStation(head)
    }
    this.ownRules = [{ allows }]
  }

  override distance(tail: StreetVertex, head: StreetVertex): Distance {
    const along = (tail.lengthOut ?? 0) + (head.lengthIn ?? 0)
    if (head.location === NOWHERE) return along
    return along + distanceBetween(travelOf(this.problem, this.type), exitOf(tail), head.location)
  }

  override time(tail: StreetVertex, head: StreetVertex): Time {
    if (head.location === NOWHERE) return tail.service
    return tail.service + durationBetween(travelOf(this.problem, this.type), exitOf(tail), head.location)
  }
}

function directionsOf(street: Street, vertex: Vertex): StreetVertex[] {
  const firstHalf = Math.floor(street.length / 2)
  return (street.isOneWay ? [false] : [false, true]).map((isReversed) => {
    const [location, exit] = endsOf(street, isReversed)
    const lengthIn = isReversed ? street.length - firstHalf : firstHalf
    return { ...vertex, isReversed, location, exit, lengthIn, lengthOut: street.length - lengthIn }
  })
}
