import { type Duration, type Graph, NO_SET, type Resource } from '../engine/model/model.ts'
import { endDepotOf, stopCount } from '../problem/stops.ts'
import { buildNetwork, type Network } from './network.ts'
import { stopCounter } from './rules/limits.ts'
import type { GraphRule, Leg, VehicleResource, Vertex } from './rules/rule.ts'
import type { Vehicle } from './rules/vehicle.ts'
import type { RoutingVariables } from './variables.ts'

/** A vertex's set is the number of its stop. */
export interface VehicleGraph extends Graph {
  readonly vehicleType: number
  readonly vertices: readonly Vertex[]
}

export interface GraphRecipe {
  readonly vehicle: Vehicle
  /** With a `duration`, the first resource among them is time. */
  readonly rules: readonly GraphRule[]
  readonly duration: Duration | undefined
  readonly isPriced: boolean
}

/** Where the resources let a path circle for more stops than this per customer, the stops themselves are counted. */
const LONGEST_WALK = 50

export function vehicleGraph(recipe: GraphRecipe, variables: RoutingVariables): VehicleGraph {
  const { vehicle, rules, isPriced } = recipe
  const { fixedCost, costPerDistance, costPerTime = 0 } = vehicle.type
  const network = buildNetwork(vehicle, rules)
  const { vertices, source, sink, tails, heads } = network
  const classes = [...new Set(vertices.map(({ parcels }) => parcels))].filter((parcels) => parcels !== undefined)
  // Half of each service goes to the leg in and half to the leg out, so that a symmetric graph stays so.
  const costOf = ({ tail, head, distance, time }: Leg): number =>
    costPerDistance * distance + costPerTime * (time + (head.service - tail.service) / 2)
  return {
    vehicleType: vehicle.index,
    vertices,
    source,
    sink,
    sets: Int32Array.from(vertices, ({ role, stop }) => (role === 'stop' ? stop : NO_SET)),
    marks: Int32Array.from(vertices, ({ parcels }) => (parcels ? classes.indexOf(parcels) : -1)),
    tails,
    heads,
    costs: isPriced ? alongArcs(network, new Float64Array(tails.length), costOf) : new Float64Array(tails.length),
    ...mapArcs(vehicle, network, variables),
    ...resourcesOf(recipe, network, variables.isReversible),
    pathCost: isPriced ? fixedCost : 0,
    countVariable: variables.add(),
    leastPaths: 0,
    mostPaths: vehicle.count,
  }
}

function alongArcs<Table extends Int32Array | Float64Array>(
  network: Network,
  table: Table,
  amount: (leg: Leg) => number,
): Table {
  network.tails.forEach((tail, arc) => {
    const leg = network.leg(tail, network.heads[arc])
    if (leg) table[arc] = amount(leg)
  })
  return table
}

function resourcesOf(
  { vehicle, rules, duration }: GraphRecipe,
  network: Network,
  isReversible: boolean,
): Pick<Graph, 'resources' | 'duration'> {
  const tabulate = (resource: VehicleResource, mayBeLazy: boolean): Resource => ({
    consumption: alongArcs(network, new Int32Array(network.tails.length), resource.consumption),
    lower: Int32Array.from(network.vertices, resource.lower),
    upper: Int32Array.from(network.vertices, resource.upper),
    lazy: mayBeLazy && resource.ignoresOrder,
  })
  const counter = (): Resource => tabulate(stopCounter(vehicle, vehicle.vertices.length - 2, isReversible), false)
  const all = network.tails.length > 0 ? rules.flatMap((rule) => rule.resources ?? []) : []
  const tightestFirst = all.toSorted((first, second) => first.typicalStops - second.typicalStops)
  const main = tightestFirst.find(({ falls }) => !falls)
  if (!main) return { resources: [counter(), ...tightestFirst.map((resource) => tabulate(resource, true))] }
  const ordered = [...new Set([main, ...(duration ? [all[0]] : []), ...tightestFirst])]
  const resources = ordered.map((resource) => tabulate(resource, resource !== main))
  const endsWalks = (resource: Resource): boolean => !resource.lazy && !allowsLongWalks(vehicle, network, resource)
  return {
    resources:
      rules.some((rule) => rule.endsWalks) || resources.some(endsWalks) ? resources : [...resources, counter()],
    duration: duration && { ...duration, resource: main === all[0] ? 0 : 1 },
  }
}

function allowsLongWalks(vehicle: Vehicle, network: Network, { consumption, lower, upper }: Resource): boolean {
  const { vertices, tails, heads, source, sink } = network
  const least = (upper[sink] - lower[source]) / LONGEST_WALK / vehicle.vertices.length
  if (consumption.some((amount) => amount < 0)) return true
  const isShort = (arc: number): boolean => {
    const [tail, head] = [vertices[tails[arc]], vertices[heads[arc]]]
    return consumption[arc] <= least && tail.role === 'stop' && head.role === 'stop' && !vehicle.isStation(head)
  }
  // A short leg between two others at most doubles a walk, as from a pickup to its delivery next door.
  const shortEnds = new Set(heads.filter((_, arc) => isShort(arc)))
  const hasStations = vertices.some((vertex) => vehicle.isStation(vertex))
  return tails.some((tail, arc) => isShort(arc) && (hasStations || shortEnds.has(tail)))
}

function mapArcs(
  vehicle: Vehicle,
  network: Network,
  variables: RoutingVariables,
): Pick<Graph, 'mappingStarts' | 'mappedVariables'> {
  const { problem, type, index } = vehicle
  const { vertices, tails, heads } = network
  const depots = { start: type.depot, end: endDepotOf(type) ?? type.depot }
  const places = vertices.map(({ role, stop }) => (role === 'stop' ? stop : stopCount(problem) + depots[role]))
  const touches = vertices.map((vertex) => {
    if (vertex.role !== 'stop' || vehicle.isStation(vertex)) return []
    return [variables.touch(vertex.stop, index), ...(vertex.parcels ? [vertex.parcels.variable] : [])]
  })
  const mappingStarts = new Int32Array(tails.length + 1)
  const mapped: number[] = []
  tails.forEach((tail, arc) => {
    const head = heads[arc]
    const ends = [...touches[Math.min(tail, head)], ...touches[Math.max(tail, head)]]
    // Legs among stations count for no variable, so no dual can make it pay to circle there.
    if (ends.length > 0) mapped.push(variables.link(places[tail], places[head]), ...ends)
    const { after = -1 } = vertices[tail]
    if (after >= 0 && touches[head].length > 0) mapped.push(variables.link(after, places[head]))
    mappingStarts[arc + 1] = mapped.length
  })
  return { mappingStarts, mappedVariables: Int32Array.from(mapped) }
}
