// What the duals make of arcs, and of enumerated routes beyond their arcs and rank-1 cuts.
import { entryCoefficient } from '../cuts/extended-capacity.ts'
import { type Pool, routeAt } from '../enumeration/pool.ts'
import type { Prices } from '../master/duals.ts'
import { pathKey } from '../model/column.ts'
import type { PreparedModel } from '../model/prepared-model.ts'

/** The cuts that labels track, with their penalties in one graph. */
export function trackedCuts({ rankOneCuts }: Prices, graph: number): Prices['rankOneCuts'] {
  return rankOneCuts.map(({ cut, penalty }) => ({
    cut,
    penalty: cut.kind === 'touch' ? penalty * (cut.weights?.[graph] ?? 1) : penalty,
  }))
}

export function arcCosts(model: PreparedModel, graph: number, openArcs: Int32Array, prices: Prices): Float64Array {
  const { costs, mappingStarts, mappedVariables, vertexSets, headSets, tails } = model.graphs[graph]
  const { rewards } = prices
  // A visit earns half on the way in and half on the way out, so that a symmetric graph stays so.
  const halfRewards = new Float64Array(model.setCount + 1)
  for (const { cut, penalty } of trackedCuts(prices, graph))
    if (cut.kind === 'touch') for (const set of cut.sets) halfRewards[set] += penalty / 2
  const reduced = new Float64Array(costs.length)
  for (const arc of openArcs) {
    let cost = costs[arc] * model.costScale - (halfRewards[vertexSets[tails[arc]]] + halfRewards[headSets[arc]])
    for (let slot = mappingStarts[arc]; slot < mappingStarts[arc + 1]; slot++) cost -= rewards[mappedVariables[slot]]
    reduced[arc] = cost
  }
  return reduced
}

/** For labelling. Entering and leaving a cut's group each earn half, so that a symmetric graph stays so. */
export function rewardEntries(
  model: PreparedModel,
  graph: number,
  openArcs: Int32Array,
  prices: Prices,
  costs: Float64Array,
): void {
  const { tails, headSets, vertexSets } = model.graphs[graph]
  if (!model.loads) return
  for (const { cut, penalty } of prices.extendedCuts) {
    const half = (penalty * entryCoefficient(model.loads, cut, graph)) / 2
    const isMember = new Uint8Array(model.setCount + 1)
    isMember.set(cut.isMember)
    for (const arc of openArcs) costs[arc] += half * (isMember[vertexSets[tails[arc]]] ^ isMember[headSets[arc]])
  }
}

/** Adds paid waiting, extended cuts and, while a route is below `enough`, cliques. */
export function addRouteCosts(
  model: PreparedModel,
  graph: number,
  pool: Pool,
  prices: Prices,
  enough: number,
  costs: Float64Array,
): void {
  const { duration, headSets } = model.graphs[graph]
  const waitingCost = (duration?.waitingCost ?? 0) * model.costScale
  pool.waiting?.forEach((waiting, route) => (costs[route] += waitingCost * waiting))
  for (const { cut, penalty } of prices.extendedCuts) {
    const loads = Float64Array.from(headSets, (set) => (cut.isMember[set] ? (model.loads?.ofSets[set] ?? 0) : 0))
    for (let route = 0; route < costs.length; route++) {
      let load = 0
      for (let step = pool.starts[route]; step < pool.starts[route + 1]; step++) load += loads[pool.arcs[step]]
      costs[route] += penalty * Math.ceil(load / cut.divisor)
    }
  }
  for (let route = 0; route < costs.length && prices.cliques.length > 0; route++) {
    if (costs[route] >= enough) continue
    const key = pathKey(model, graph, routeAt(pool, route))
    for (const { cut, penalty } of prices.cliques) if (cut.columnKeys.has(key)) costs[route] += penalty
  }
}
