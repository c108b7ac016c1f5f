import { LARGER_MULTIPLIERS } from '../../src-solver/engine/cuts/rank-one-search.ts'
import type { Prices } from '../../src-solver/engine/master/duals.ts'
import { pairKey, type RankOneRow, type TouchRow } from '../../src-solver/engine/master/rows.ts'
import type { Model } from '../../src-solver/engine/model/model.ts'
import { type PreparedModel, prepareModel } from '../../src-solver/engine/model/prepared-model.ts'
import { GraphPricer } from '../../src-solver/engine/pricing/graph-pricer.ts'
import { Kernel } from '../../src-solver/engine/pricing/kernel-host.ts'
import { nearestNeighbourhoods } from '../../src-solver/engine/pricing/neighbourhoods.ts'
import { randomStream } from '../../src-solver/engine/random.ts'
import { DEFAULT_SETTINGS } from '../../src-solver/engine/settings.ts'
import { routingModel, SERVE_ALL } from '../../src-solver/models/routing-model.ts'
import type { Problem } from '../../src-solver/problem/problem.ts'
import { PlainLabelling } from './plain-labelling.ts'

const MULTIPLIERS = [
  { numerators: [1], denominator: 2 },
  { numerators: [1, 1, 1], denominator: 2 },
  ...LARGER_MULTIPLIERS,
]
const ownKernel = new Kernel(2 ** 30)

function randomCut(model: PreparedModel, random: () => number, touchShare: number): RankOneRow | TouchRow {
  const pick = (count: number) => Math.floor(random() * count)
  const fitting = MULTIPLIERS.filter(({ numerators }) => numerators.length <= model.setCount)
  const { numerators, denominator } = fitting[pick(fitting.length)]
  const seed = pick(model.setCount)
  const near = [seed, ...model.nearestSets[seed].slice(0, 11)]
  const sets = near
    .map((set) => [random(), set])
    .sort(([first], [second]) => first - second)
    .slice(0, numerators.length)
    .map(([, set]) => set)
  const memories = model.graphs.map(() => ({
    sets: new Set([...sets, ...near.filter(() => random() < 0.3)]),
    pairs: new Set(Array.from({ length: pick(8) }, () => pairKey(near[pick(near.length)], near[pick(near.length)]))),
  }))
  if (touchShare > 0 && random() < touchShare)
    return { kind: 'touch', lower: 1, upper: Infinity, sets, numerators: sets.map(() => 1), denominator: 2, memories }
  return { kind: 'rank-one', lower: -Infinity, upper: 1, sets, numerators, denominator, memories, generation: 1 }
}

/** Each two sets among the first open and close one token. Their numbers are spread over two words. */
function withTokens(model: Model, count: number): Model {
  const graphs = model.graphs.map((graph) => {
    const side = (parity: number) =>
      graph.sets.map((set) => (set >= 0 && set < 2 * count && set % 2 === parity ? 35 * (set >> 1) : -1))
    return { ...graph, tokens: { opens: side(0), closes: side(1) } }
  })
  return count > 0 ? { ...model, graphs } : model
}

/** Random duals, of which `reward` is the mean for a customer as a share of the mean arc cost. */
export function randomPricing(
  problem: Problem,
  seed: number,
  { cuts = 0, ngSize = 8, reward = 1, symmetry = true, kernel = ownKernel, tokens = 0, touchShare = 0 } = {},
) {
  const random = randomStream(seed)
  const model = prepareModel(withTokens(routingModel(problem, SERVE_ALL), tokens))
  const index = Math.floor(random() * model.graphs.length)
  const { costs, pathCost, countVariable } = model.graphs[index]
  const typical = reward * model.costScale * (costs.reduce((sum, cost) => sum + cost, 0) / costs.length || 1)
  const rewards = new Float64Array(model.variableCount).map(() => 0.1 * typical * (random() - 0.5))
  for (const { variables } of model.constraints.slice(0, model.setCount)) {
    for (const variable of variables) rewards[variable] = typical * random()
  }
  rewards[countVariable] = pathCost * model.costScale
  const rankOneCuts = Array.from({ length: cuts }, () => ({
    cut: randomCut(model, random, touchShare),
    penalty: (random() * typical * 4) / (4 + cuts / 4),
  }))
  const prices: Prices = { rewards, rankOneCuts, cliques: [], extendedCuts: [], value: 0 }
  const neighbourhoods = nearestNeighbourhoods(model, ngSize)
  const pricer = new GraphPricer(model, index, kernel, { ...DEFAULT_SETTINGS, symmetry }, neighbourhoods)
  pricer.state = { ...pricer.state, enforcesLazyResources: true }
  return { model, index, prices, pricer, typical, plain: new PlainLabelling(model, index, neighbourhoods, prices) }
}
