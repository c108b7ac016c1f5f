import { type Path as EnginePath, type Solution as EngineSolution, valueOf } from '../../engine/model/model.ts'
import { fitsTokens } from '../../engine/model/tokens.ts'
import { fitsResources } from '../../engine/pricing/graph-state.ts'
import { ModelError, refuse, requireList, requireOptions, requirePart } from '../faults.ts'
import type { Path, Start } from '../types.ts'
import { valuesIn } from './blueprint.ts'
import type { Compiled } from './compile.ts'
import { breaks, separatorOf } from './translation.ts'

/** A start bounds the search, so one that is not feasible could make it miss the optimum. That is refused. */
export function toEngineSolution(compiled: Compiled, start: Start): EngineSolution {
  const { draft, blueprint, skippable } = compiled
  requireOptions<Start & { cost?: number }>('start', start, ['paths', 'value', 'cost'])
  const paths = toEnginePaths(compiled, requireList('start.paths', start.paths))
  const ofPaths = valuesIn({ ...blueprint, masterVariables: [] }, { paths, masterValues: [] })
  const free = draft.freeVariables.map(({ variable, lower, upper, integer }) => {
    const value = start.value ? start.value(draft.variables[variable]) : lower
    if ((integer ? Number.isInteger(value) : Number.isFinite(value)) && value >= lower && value <= upper) return value
    const wanted = `a ${integer ? 'whole ' : ''}number from ${lower} to ${upper}`
    return refuse(`start: ${draft.variables[variable].name}`, value, wanted)
  })
  const masterValues = [...free, ...skippable.map(({ visits }) => Number(ofPaths[visits.index] === 0))]
  requireFeasible(compiled, valuesIn(blueprint, { paths, masterValues }))
  const costs = [
    ...paths.map(({ graph, arcs }) =>
      arcs.reduce((sum, arc) => sum + blueprint.graphs[graph].costs[arc], blueprint.graphs[graph].pathCost),
    ),
    ...blueprint.masterVariables.map(({ cost }, index) => cost * masterValues[index]),
  ]
  return { cost: costs.reduce((sum, cost) => sum + cost, 0), paths, masterValues }
}

export function toEnginePaths(compiled: Compiled, paths: readonly Path[]): EnginePath[] {
  const { draft, networks, blueprint } = compiled
  const legNumbers = networks.map(({ legs }) => {
    const numbers: number[] = []
    legs.forEach(({ arc, isSecondHalf }, leg) => (numbers[2 * arc.index + Number(isSecondHalf)] = leg))
    return numbers
  })
  return paths.map((path, position) => {
    const place = `start.paths[${position}]`
    const graph = requirePart(`${place}.graph`, path?.graph, draft.graphs, 'a graph of this model')
    let at = graph.source
    const legs = requireList(`${place}.arcs`, path.arcs).flatMap((arc, step) => {
      requirePart(`${place}.arcs[${step}]`, arc, graph.data.arcs, `an arc of ${graph.name}`)
      if (arc.from !== at) refuseStart(`${place}.arcs[${step}] leaves ${arc.from.name}, not ${at.name}`)
      at = arc.to
      return (arc.set ? [0, 1] : [0]).map((half): number | undefined => legNumbers[graph.index][2 * arc.index + half])
    })
    if (at !== graph.sink) refuseStart(`${place} ends at ${at.name}, not at the sink`)
    const sets = path.arcs.flatMap(({ set, to }) => [set ?? [], to.set ?? []].flat())
    const repeated = sets.find((set, visit) => sets.indexOf(set) < visit)
    if (repeated) refuseStart(`${place} visits ${repeated.name} twice`)
    const made = blueprint.graphs[graph.index]
    const arcs = Int32Array.from(
      legs,
      (leg) => leg ?? refuseStart(`${place} visits a vertex whose limits cannot be met`),
    )
    const broken = made.resources.findIndex((resource) => !fitsResources(made, [resource], arcs))
    if (broken >= 0) refuseStart(`${place} passes a limit of resource ${broken}`)
    if (!fitsTokens(made, arcs)) refuseStart(`${place} does not open and close its tokens in turn`)
    return { graph: graph.index, arcs }
  })
}

function requireFeasible(compiled: Compiled, values: Float64Array): void {
  const { draft } = compiled
  for (const [set, skipCost] of draft.skipCosts) {
    const visits = valueOf(draft.toExpression(set.name, set.visits), values)
    if (visits > 1 || (visits === 0 && skipCost === Infinity)) refuseStart(`start visits ${set.name} ${visits} times`)
  }
  for (const { name, paths, data } of draft.graphs) {
    const count = values[paths.index]
    if (count < data.leastPaths || count > data.mostPaths)
      refuseStart(`start has ${count} paths of ${name}, not ${data.leastPaths} to ${data.mostPaths}`)
  }
  const broken = draft.rows.findIndex((row) => breaks(row, values))
  if (broken >= 0) refuseStart(`start breaks constraint ${broken}`)
  if (separatorOf(compiled)('solution', values).length > 0) refuseStart('start breaks a lazy constraint')
}

function refuseStart(fault: string): never {
  throw new ModelError(`${fault}. Give a feasible start, or none.`)
}
