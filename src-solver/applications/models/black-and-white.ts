// After Pessoa, Sadykov, Uchoa and Vanderbeck (2020, 4.8): a path is a stretch from one black place to the next. Here a
// black place has a vertex to leave from and one to arrive at, so that costs may be asymmetric and one black suffices.
import { Model, type Variable } from '../../library/engine.ts'
import type { BlackAndWhitePlan, BlackAndWhiteProblem } from '../problems/black-and-white.ts'
import type { ApplicationModel } from './application-model.ts'

interface Leg {
  readonly from: number
  readonly to: number
  readonly uses: Variable
}

export function blackAndWhiteModel(problem: BlackAndWhiteProblem): ApplicationModel<BlackAndWhitePlan> {
  const { blacks, costs, lengths, mostWhites, longest } = problem
  const model = new Model()
  const graph = model.addGraph({ resources: [{ upper: mostWhites }, { upper: longest }], mostPaths: blacks })
  const departures = costs.map(() => graph.addVertex({ set: model.addPackingSet() }))
  const arrivals = departures.map((same, place) =>
    place < blacks ? graph.addVertex({ set: model.addPackingSet() }) : same,
  )
  const legs: Leg[] = []
  for (const from of costs.keys()) {
    if (from < blacks) graph.addArc(graph.source, departures[from])
    if (from < blacks) graph.addArc(arrivals[from], graph.sink)
    for (const to of costs.keys()) {
      if (from === to) continue
      const uses = model.addCounter()
      const consumes = [Number(to >= blacks), lengths[from][to]]
      graph.addArc(departures[from], arrivals[to], { cost: costs[from][to], consumes, counts: [uses] })
      legs.push({ from, to, uses })
    }
  }
  const whites = departures.slice(blacks).flatMap(({ set }) => (set ? [[set, 1] as const] : []))
  model.addCapacityCuts(whites, Math.max(1, mostWhites))
  model.addLazyConstraints((value) =>
    islands(
      costs.length,
      legs.filter(({ uses }) => value(uses) > 1e-6),
    ).map((inside) => ({
      sum: legs.flatMap(({ from, to, uses }) => (inside.has(from) && !inside.has(to) ? uses : [])),
      lower: 1,
    })),
  )
  return {
    model,
    toPlan({ value }) {
      const next = new Map(legs.flatMap(({ from, to, uses }) => (value(uses) > 0 ? [[from, to]] : [])))
      const tour = [0]
      while (tour.length < costs.length) tour.push(next.get(tour[tour.length - 1]) ?? 0)
      return { tour }
    },
    toPaths({ tour }) {
      const starts = [...tour.keys()].filter((position) => tour[position] < blacks)
      return starts.map((start, stretch) => {
        const [black, ...others] = [...tour, 0].slice(start, (starts[stretch + 1] ?? tour.length) + 1)
        return graph.pathThrough([departures[black], ...others.map((place) => arrivals[place])])
      })
    },
  }
}

/** The groups of places that the legs connect, if there are several. */
function islands(size: number, legs: readonly Leg[]): Set<number>[] {
  const groups = Array.from({ length: size }, (_, place) => new Set([place]))
  for (const { from, to } of legs) for (const place of [...groups[to]]) groups[place] = groups[from].add(place)
  return groups[0].size < size ? [...new Set(groups)] : []
}
