// Small models of every shape that the public interface allows.
import { type ArcOptions, Model, type Solution, type Sum, type Variable } from '../../../src-solver/library/engine.ts'
import { Dice, list } from '../../support/dice.ts'
import { type ArcSpec, COUNTERS, type GraphSpec, type ModelSpec, type VertexSpec } from './model-spec.ts'
import { add, costOfRest, extend, firstWalk, noCounts, type Walk } from './walks.ts'

export function randomSpec(seed: number): ModelSpec {
  const dice = new Dice(seed)
  const sets = list(dice.whole(0, 6), () =>
    dice.chance(25) ? ('elementary' as const) : dice.chance(50) ? { skipCost: dice.pick([0, -3, 9, 25]) } : {},
  )
  const graphs = list(dice.whole(1, 2), () => randomGraph(dice, sets.length))
  const free = list(dice.whole(0, 2), () => ({
    cost: dice.whole(-6, 9),
    lower: dice.whole(-1, 0),
    upper: dice.whole(0, 2),
  }))
  const rows = list(dice.whole(0, 3), () => {
    const size = sets.length + COUNTERS + graphs.length + free.length
    const limit = dice.whole(0, 5)
    const [lower, upper] = dice.pick([
      [limit, Infinity],
      [-Infinity, limit],
      [limit - 2, limit + 1],
      [limit, limit],
    ])
    return {
      coefficients: list(size, () => (dice.chance(40) ? dice.whole(-1, 3) : 0)),
      lower,
      upper,
      isLazy: dice.chance(20),
    }
  })
  return { sets, graphs, free, rows, safeBounds: dice.chance(25) }
}

function randomGraph(dice: Dice, setCount: number): GraphSpec {
  const shape = dice.pick(['chain', 'symmetric', 'tangle', 'tangle'])
  const isPlain = shape === 'symmetric'
  const resources = list(dice.pick([0, 1, 1, 2, 2, 5]), () => ({
    lower: isPlain ? 0 : dice.whole(-2, 0),
    upper: dice.whole(0, 12),
  }))
  const [cheapest, costUnit] = [dice.pick([0, 0, -6]), dice.pick([1, 1, 1, 10, 0.25])]
  const someSet = (percent: number) => (setCount > 0 && dice.chance(percent) ? dice.whole(0, setCount - 1) : undefined)
  const arc = (from: number, to: number, set?: number): ArcSpec => ({
    ...{ from, to, set, cost: costUnit * dice.whole(cheapest, 12) },
    consumes: resources.map((_, resource) =>
      dice.chance(45) ? 0 : dice.whole(resource === 1 && !isPlain ? -3 : 1, 4),
    ),
    counters: list(dice.pick([0, 0, 0, 1, 2]), () => dice.whole(0, COUNTERS - 1)),
  })
  const mostPaths = dice.pick([0, 1, 2, 2, 3, 3, 3])
  const rest = {
    resources,
    pathCost: dice.pick([0, 0, 7, -4]),
    mostPaths,
    leastPaths: dice.chance(20) ? dice.whole(0, mostPaths) : 0,
  }
  if (shape === 'chain') {
    const stages = [0, ...list(Math.max(1, setCount), (stage) => stage + 2), 1]
    const arcs = stages
      .slice(1)
      .flatMap((to, stage) => [
        arc(stages[stage], to, stage < setCount ? stage : undefined),
        { ...arc(stages[stage], to), ...(dice.chance(80) ? { consumes: [], counters: [], cost: 0 } : {}) },
      ])
    return { ...rest, vertices: stages.map(() => ({})), arcs }
  }
  const limitsOf = () =>
    resources.map(() => (dice.chance(25) ? { lower: dice.whole(0, 4), upper: dice.whole(4, 9) } : {}))
  const inner = list(dice.whole(Math.min(4, setCount), 5), (vertex): VertexSpec => ({
    set: vertex < setCount && dice.chance(85) ? vertex : someSet(50),
    limits: isPlain ? [] : limitsOf(),
  }))
  const [opener, closer] = inner.filter(({ set }) => set !== undefined)
  if (closer && !isPlain && dice.chance(25)) [opener.opens, closer.closes] = [0, 0]
  const vertices: VertexSpec[] = [{}, {}, ...inner]
  const arcs: ArcSpec[] = []
  const mirror = (vertex: number) => (vertex < 2 ? 1 - vertex : vertex)
  for (let from = 0; from < vertices.length; from++) {
    for (let to = isPlain ? from + 1 : 1; to < vertices.length && from !== 1; to++) {
      for (
        let copy = dice.pick(isPlain ? [0, 1, 1, 1] : from === to ? [0, 0, 0, 0, 0, 1] : [0, 0, 1, 1, 1, 2]);
        copy > 0;
        copy--
      ) {
        const made = arc(from, to, someSet(isPlain ? 0 : 10))
        // Between vertices without sets, an arc that consumes nothing may lie on a cycle that never ends.
        if (from > 1 && to > 1 && [vertices[from], vertices[to], made].every(({ set }) => set === undefined)) {
          if (resources.length > 0 && dice.chance(60)) made.consumes[0] = dice.whole(4, 6)
          else Object.assign(made, { cost: Math.abs(made.cost), consumes: [], counters: [] })
        }
        arcs.push(made, ...(isPlain && to > 1 ? [{ ...made, from: mirror(to), to: mirror(from) }] : []))
      }
    }
  }
  return { ...rest, vertices, arcs }
}

/** Also returns a judge of solutions, which gives their cost, or throws. */
export function build(spec: ModelSpec): { model: Model; judge: (solution: Solution) => number } {
  const model = new Model({ safeBounds: spec.safeBounds })
  const sets = spec.sets.map((set) => (set === 'elementary' ? model.addElementarySet() : model.addPackingSet(set)))
  const counters = list(COUNTERS, () => model.addCounter())
  const graphs = spec.graphs.map(({ vertices, arcs, ...options }) => {
    const graph = model.addGraph(options)
    const made = [
      graph.source,
      graph.sink,
      ...vertices.slice(2).map((vertex) => graph.addVertex({ ...vertex, set: sets[vertex.set!] })),
    ]
    for (const { from, to, set, counters: counted, ...rest } of arcs) {
      const arc: ArcOptions = { ...rest, set: sets[set!], counts: counted.map((counter) => counters[counter]) }
      graph.addArc(made[from], made[to], arc)
    }
    return graph
  })
  const free = spec.free.map((variable) => model.addVariable(variable))
  const variables: Variable[] = [
    ...sets.map(({ visits }) => visits),
    ...counters,
    ...graphs.map(({ paths }) => paths),
    ...free,
  ]
  for (const { coefficients, lower, upper, isLazy } of spec.rows) {
    const sum: Sum = variables.map((variable, index) => [coefficients[index], variable])
    if (isLazy) model.addLazyConstraints(() => [{ sum, lower, upper }])
    else model.addConstraint({ sum, lower, upper })
  }
  function judge({ paths, value }: Solution): number {
    const walks = paths.map(({ graph, arcs }) => {
      const walk = arcs.reduce<Walk | null>(
        (so, { index }) => so && extend(spec, graph.index, so, spec.graphs[graph.index].arcs[index]),
        firstWalk(spec, graph.index),
      )
      if (walk?.at !== 1) throw new Error('A path breaks a rule of its graph.')
      return walk
    })
    const counts = walks.reduce((sum, walk) => add(sum, walk.counts), noCounts(spec))
    return walks.reduce((sum, { cost }) => sum + cost, costOfRest(spec, counts, free.map(value)))
  }
  return { model, judge }
}
