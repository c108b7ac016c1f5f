import { scramble } from '../random.ts'
import { type Graph, type Model, NO_SET } from './model.ts'
import { findTwinArcs } from './symmetry.ts'

export interface PreparedGraph extends Graph {
  readonly twins: Int32Array | null
  /** Like `sets`, with the stand-in set for vertices that have none. */
  readonly vertexSets: Int32Array
  readonly headSets: Int32Array
  /** The parents of the `headSets`. */
  readonly headParents: Int32Array
}

export interface PreparedModel extends Model {
  readonly graphs: readonly PreparedGraph[]
  /** Elementarity sets; this is also the number of the stand-in set. */
  readonly setCount: number
  /** The stand-in set has one too. */
  readonly parentSets: readonly number[]
  /** The sets from this one on may be visited again. */
  readonly elementarySetCount: number
  /** A power of two that brings costs to the size at which the LP's tolerances work best. */
  readonly costScale: number
}

const TYPICAL_SCALED_COST = 64
/** Well above the LP's tolerances, so that it can tell solutions one step apart. */
const LEAST_SCALED_STEP = 1e-3
const LARGEST_SCALED_COST = 2 ** 22

export function prepareModel(model: Model): PreparedModel {
  const setCount = model.nearestSets.length
  const parentSets = [...(model.parentSets ?? model.nearestSets.keys()), setCount]
  const graphs = model.graphs.map((graph) => {
    const vertexSets = graph.sets.map((set) => (set === NO_SET ? setCount : set))
    const headSets = graph.heads.map((head) => vertexSets[head])
    const headParents = model.parentSets ? headSets.map((set) => parentSets[set]) : headSets
    return { ...graph, twins: findTwinArcs(graph), vertexSets, headSets, headParents }
  })
  return {
    ...model,
    graphs,
    setCount,
    parentSets,
    elementarySetCount: setCount - (model.repeatableSetCount ?? 0),
    costScale: chooseCostScale(model),
  }
}

function chooseCostScale(model: Model): number {
  let sum = 0
  let count = 0
  let largest = 0
  const otherCosts = [...model.graphs.map((graph) => graph.pathCost), ...model.masterVariables.map(({ cost }) => cost)]
  for (const costs of [otherCosts, ...model.graphs.map((graph) => graph.costs)]) {
    for (const cost of costs) {
      sum += Math.abs(cost)
      count += cost === 0 ? 0 : 1
      largest = Math.max(largest, Math.abs(cost))
    }
  }
  if (count === 0) return 1
  const wanted = Math.max(
    (TYPICAL_SCALED_COST * count) / sum,
    model.costStep > 0 ? LEAST_SCALED_STEP / model.costStep : 0,
  )
  return 2 ** Math.floor(Math.log2(Math.min(wanted, LARGEST_SCALED_COST / largest)))
}

/** A fixed 40-bit key, the same for an arc and its twin. */
export function arcKey(graph: PreparedGraph, arc: number): number {
  const id = graph.twins ? Math.min(arc, graph.twins[arc]) : arc
  return scramble(2 * id) * 256 + (scramble(2 * id + 1) & 255)
}
