// The primal simplex method with steepest edges (Goldfarb and Reid 1977) and the ratio test of Harris (1973). A basic
// value may be nudged, which stands for a change of the right side until the tableau is refreshed.
import { scramble } from '../../random.ts'
import { LEAST_PIVOT, PRIMAL_TOLERANCE, type Tableau } from './tableau.ts'

const NUDGE = 1e-7
/** After this many pivots in a row that gain nothing, the values at their limits are moved off them. */
const PATIENCE = 100

/** Returns the pivots made, at most `most`, or -1 if the program seems unbounded. */
export function runPrimal(tableau: Tableau, most: number): number {
  const { inverse, heads, lower, upper, ways, edges, reducedCosts } = tableau
  let idle = 0
  for (let pivots = 0; pivots < most; pivots++) {
    const entering = steepestEdge(tableau)
    if (entering < 0) return pivots
    const way = ways[entering]
    const edge = 1 + inverse.transform(entering)
    const position = blockingPosition(tableau, way)
    const step = position < 0 ? Infinity : Math.max(0, roomAt(tableau, position, way))
    const range = upper[entering] - lower[entering]
    if (range <= step) {
      if (range === Infinity) return -1
      tableau.move(entering, way * range)
      tableau.rest(entering, way > 0)
      continue
    }
    const [leaving, pivot] = [heads[position], inverse.image[position]]
    const dualStep = reducedCosts[entering] / pivot
    tableau.exchange(entering, way * step, position, way * pivot < 0)
    inverse.pivot(position, 'primal')
    inverse.multiply()
    updateEdges(tableau, dualStep, pivot, edge)
    reducedCosts[entering] = 0
    reducedCosts[leaving] = -dualStep
    edges[leaving] = edge / pivot ** 2
    idle = step > PRIMAL_TOLERANCE ? 0 : idle + 1
    if (idle % PATIENCE === PATIENCE - 1) nudge(tableau, pivots)
  }
  return most
}

function steepestEdge({ inverse, ways, edges, reducedCosts, dualTolerance }: Tableau): number {
  let best = -1
  let steepest = 0
  for (let variable = 0; variable < ways.length; variable++) {
    const slope = ways[variable] * reducedCosts[variable]
    if (slope >= -dualTolerance) continue
    if (Number.isNaN(edges[variable])) edges[variable] = 1 + inverse.transform(variable)
    if (slope * slope <= steepest * edges[variable]) continue
    best = variable
    steepest = (slope * slope) / edges[variable]
  }
  return best
}

/** How far the entering variable may move before the one in this position reaches a limit. */
function roomAt({ inverse, heads, values, lower, upper }: Tableau, position: number, way: number): number {
  const rate = way * inverse.image[position]
  const head = heads[position]
  return (values[head] - (rate > 0 ? lower[head] : upper[head])) / rate
}

/** The largest pivot among the positions that block within the tolerance, or -1. */
function blockingPosition(tableau: Tableau, way: number): number {
  const { image } = tableau.inverse
  const size = tableau.heads.length
  let reach = Infinity
  for (let position = 0; position < size; position++) {
    const rate = Math.abs(image[position])
    if (rate > LEAST_PIVOT)
      reach = Math.min(reach, Math.max(0, roomAt(tableau, position, way)) + PRIMAL_TOLERANCE / rate)
  }
  let best = -1
  let largest = LEAST_PIVOT
  for (let position = 0; position < size && reach < Infinity; position++) {
    if (Math.abs(image[position]) <= largest || roomAt(tableau, position, way) > reach) continue
    best = position
    largest = Math.abs(image[position])
  }
  return best
}

function updateEdges({ inverse, edges, reducedCosts }: Tableau, dualStep: number, pivot: number, edge: number): void {
  const { products } = inverse
  const reciprocal = 1 / pivot
  for (let variable = 0; variable < edges.length; variable++) {
    const ratio = products[2 * variable] * reciprocal
    reducedCosts[variable] -= dualStep * products[2 * variable]
    const updated = edges[variable] + ratio * (ratio * edge - 2 * products[2 * variable + 1])
    edges[variable] = updated < 1 ? 1 + ratio * ratio : updated
  }
}

function nudge({ heads, values, lower, upper }: Tableau, seed: number): void {
  for (const head of heads) {
    const margin = Math.min(NUDGE * (1 + scramble(head + seed) / 2 ** 32), (upper[head] - lower[head]) / 2)
    values[head] = Math.min(Math.max(values[head], lower[head] + margin), upper[head] - margin)
  }
}
