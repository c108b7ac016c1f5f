// What the engine takes on trust from its own models, and works out for a modeller's.
import { type Graph as EngineGraph, type MasterVariable, NO_SET } from '../../engine/model/model.ts'
import type { Draft } from '../draft.ts'
import { ModelError } from '../faults.ts'
import type { Graph } from '../graph.ts'
import { componentsOf } from './components.ts'
import type { Network } from './network.ts'

const NEAREST = 64

/** By the cheapest leg between two sets, then by its consumption. Sets with no leg between them go by their numbers. */
export function nearestSets(graphs: readonly EngineGraph[], setCount: number): number[][] {
  const legs = Array.from({ length: setCount }, (): { other: number; cost: number; amount: number }[] => [])
  for (const { sets, tails, heads, costs, resources } of graphs) {
    costs.forEach((cost, leg) => {
      const [from, to, amount] = [sets[tails[leg]], sets[heads[leg]], resources[0].consumption[leg]]
      if (from === NO_SET || to === NO_SET) return
      legs[from].push({ other: to, cost, amount })
      legs[to].push({ other: from, cost, amount })
    })
  }
  return legs.map((around, set) => {
    around.sort((first, second) => first.cost - second.cost || first.amount - second.amount)
    const byNumber = Array.from({ length: NEAREST }, (_, step) => [set + step + 1, set - step - 1]).flat()
    const others = [...around.map(({ other }) => other), ...byNumber.filter((other) => other >= 0 && other < setCount)]
    return [...new Set(others)].slice(0, NEAREST)
  })
}

/** The bounds multiply pricing's tolerance by this, so it is lowered to the packing sets if every path visits one. */
export function mostPathsOf(
  { skipCosts }: Draft,
  { name, data }: Graph,
  { source, sink, vertices, legs }: Network,
): number {
  const packingSets = vertices.map(({ set }) => (set && skipCosts.has(set) ? set : undefined))
  const avoiding = [...legs.filter(({ head }) => !packingSets[head]), { tail: sink, head: source }]
  const components = componentsOf(vertices.length, avoiding)
  const possible = components[source] === components[sink] ? Infinity : new Set(packingSets.filter(Boolean)).size
  const most = Math.min(data.mostPaths, Math.max(data.leastPaths, possible))
  if (most < Infinity) return most
  throw new ModelError(
    `${name} has paths that visit no packing set, so nothing limits their number. Give it mostPaths.`,
  )
}

/** Enumeration keeps one path for each choice of sets, so those must settle every counter that a constraint reads. */
export function isEnumerable({ rows, separators }: Draft, networks: readonly Network[]): boolean {
  const constrained = new Set(rows.flatMap(({ variables }) => variables))
  const isSettledBySets = ({ vertices, legs }: Network): boolean => {
    const bySet = new Map<unknown, string>([[undefined, '']])
    return legs.every(({ head, counts }) => {
      const { set } = vertices[head]
      const counted = counts
        .filter((counter) => constrained.has(counter))
        .sort()
        .join()
      return (bySet.get(set) ?? bySet.set(set, counted).get(set)) === counted
    })
  }
  return separators.lazy.length === 0 && networks.every(isSettledBySets)
}

/** The greatest common divisor of the costs, or 0 if a solution's cost need not be whole. */
export function costStep(graphs: readonly EngineGraph[], variables: readonly MasterVariable[]): number {
  if (variables.some(({ cost, integer }) => cost !== 0 && !integer)) return 0
  const others = [...graphs.map(({ pathCost }) => pathCost), ...variables.map(({ cost }) => cost)]
  let step = 0
  for (const costs of [others, ...graphs.map((graph) => graph.costs)]) {
    for (const cost of costs) {
      if (!Number.isInteger(cost)) return 0
      for (let rest = Math.abs(cost); rest > 0 && step !== 1;) [step, rest] = [rest, step % rest]
    }
  }
  return step || 1
}

export function costCeiling(
  graphs: readonly EngineGraph[],
  networks: readonly Network[],
  variables: readonly MasterVariable[],
): number {
  const ofPaths = graphs.map(
    ({ mostPaths, pathCost }, index) => mostPaths * Math.max(0, pathCost + networks[index].dearestPath),
  )
  const ofVariables = variables.map(({ cost, lower, upper }) => Math.max(cost * lower, cost * upper))
  return [...ofPaths, ...ofVariables].reduce((sum, cost) => sum + cost, 0)
}
