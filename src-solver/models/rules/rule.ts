// What a rule of the day may do to the graph of one vehicle type. Rules know nothing of each other.
import type { Site } from '../../problem/problem.ts'
import type { Distance, Load, Time } from '../../problem/units.ts'

export const NO_STOP = -1
export const NOWHERE = -1

/** A place in one state of the route. A rule that needs to tell states apart splits a vertex into copies. */
export interface Vertex extends Site {
  readonly role: 'start' | 'stop' | 'end'
  /** Numbered as in a `Route`. */
  readonly stop: number
  /** The break is behind. */
  readonly isRested?: boolean
  /** At a station that does not reload: the trip has reached its pickups. */
  readonly isCollecting?: boolean
  /** At a station that does not reload: the last stop of another kind, or {@link NO_STOP}. */
  readonly after?: number
  /** At a locker: how much is left there. */
  readonly parcels?: ParcelClass
}

/** The loads from `least` to `most`. `variable` counts the legs at the locker of routes that leave such a load. */
export interface ParcelClass {
  readonly least: Load
  readonly most: Load
  readonly variable: number
}

export interface Leg {
  readonly tail: Vertex
  readonly head: Vertex
  readonly distance: Distance
  /** From the start of service at the tail to the soonest start at the head. */
  readonly time: Time
}

export interface VehicleResource {
  readonly consumption: (leg: Leg) => number
  readonly lower: (vertex: Vertex) => number
  readonly upper: (vertex: Vertex) => number
  /** About how many stops exhaust it. The tightest resource orders the buckets. */
  readonly typicalStops: number
  /** Whether its total depends only on who is visited, so that pricing may leave it out until it binds. */
  readonly ignoresOrder?: boolean
  /** Whether a station winds it back. */
  readonly falls?: boolean
}

export interface GraphRule {
  /** The copies of a vertex; none if the vehicle may not go there. */
  readonly split?: (vertex: Vertex) => Vertex[]
  readonly allows?: (tail: Vertex, head: Vertex) => boolean
  /** Time that a leg takes beside service and driving. */
  readonly pause?: (tail: Vertex, head: Vertex) => Time
  readonly resources?: readonly VehicleResource[]
  /** Its resources between them keep every path from circling for long, so the stops need no counting. */
  readonly endsWalks?: boolean
}

export interface Allowance {
  readonly limit: number
  readonly atVertex?: (vertex: Vertex) => number
  readonly onLeg?: (leg: Leg) => number
  readonly typicalStops: number
}

/** A sum with a limit. If routes are reversible it is doubled, so that a vertex's amount splits between its two legs. */
export function allowance(sum: Allowance, isReversible: boolean): VehicleResource {
  const { limit, atVertex = () => 0, onLeg = () => 0, typicalStops } = sum
  return {
    consumption: isReversible
      ? (leg) => atVertex(leg.tail) + 2 * onLeg(leg) + atVertex(leg.head)
      : (leg) => onLeg(leg) + atVertex(leg.head),
    lower: () => 0,
    upper: () => (isReversible ? 2 : 1) * limit,
    typicalStops,
    ignoresOrder: sum.onLeg === undefined,
  }
}

/** The resource, emptied on reaching some stations (Roboredo, Sadykov and Uchoa 2022, 3.1). `most` is its top. */
export function emptiedAt(
  resource: VehicleResource,
  empties: (vertex: Vertex) => boolean,
  most: number,
): VehicleResource {
  return {
    consumption: (leg) => resource.consumption(leg) - (empties(leg.head) ? most : 0),
    lower: (vertex) => (empties(vertex) ? 0 : resource.lower(vertex)),
    upper: (vertex) => (empties(vertex) ? 0 : resource.upper(vertex)),
    typicalStops: resource.typicalStops,
    falls: true,
  }
}
