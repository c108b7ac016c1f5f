// Between the engine's numbers and the modeller's own parts.
import { type Constraint, type Expression, type Solution as EngineSolution, valueOf } from '../../engine/model/model.ts'
import { ModelError, requireList } from '../faults.ts'
import type { Solution, SolutionPath, Sum } from '../types.ts'
import { type Separate, valuesIn } from './blueprint.ts'
import type { Compiled } from './compile.ts'

/** A relaxation must break a constraint by more than a solution must, or cutting would gain next to nothing. */
const SLACK = { solution: 1e-6, relaxation: 1e-3 }

export function breaks(row: Constraint, values: Float64Array, slack: number = SLACK.solution): boolean {
  const value = valueOf(row, values)
  return value <= row.lower - slack || value >= row.upper + slack
}

export function toPublicSolution(compiled: Compiled, solution: EngineSolution): Solution {
  const { draft, networks, blueprint } = compiled
  const paths = solution.paths.map(({ graph, arcs: steps }): SolutionPath => {
    const legs = Array.from(steps, (leg) => networks[graph].legs[leg])
    const arcs = legs.flatMap(({ arc, isSecondHalf }) => (isSecondHalf ? [] : arc))
    return {
      graph: draft.graphs[graph],
      arcs,
      vertices: arcs.slice(1).map(({ from }) => from),
      sets: arcs.flatMap(({ set, to }) => [set ?? [], to.set ?? []].flat()),
    }
  })
  return { cost: solution.cost, paths, value: valueFunction(compiled, valuesIn(blueprint, solution)) }
}

export function separatorOf(compiled: Compiled): Separate {
  const { draft } = compiled
  const lazy = draft.separators.lazy.map((separator, index) => ({ separator, name: `lazy separator ${index}` }))
  const cuts = draft.separators.cuts.map((separator, index) => ({ separator, name: `cut separator ${index}` }))
  return (occasion, values) =>
    (occasion === 'solution' ? lazy : [...lazy, ...cuts]).flatMap(({ separator, name }) =>
      requireList(`${name}: the result`, separator(valueFunction(compiled, values)))
        .map((constraint, index) => requireKnown(compiled, draft.toRow(`${name}, constraint ${index}`, constraint)))
        .filter((row) => breaks(row, values, SLACK[occasion])),
    )
}

function valueFunction(compiled: Compiled, values: Float64Array): (sum: Sum) => number {
  return (sum) => valueOf(requireKnown(compiled, compiled.draft.toExpression('value: sum', sum)), values)
}

function requireKnown<Some extends Expression>({ draft, publicVariableCount }: Compiled, sum: Some): Some {
  const late = sum.variables.find((variable) => variable >= publicVariableCount)
  if (late === undefined) return sum
  throw new ModelError(`${draft.variables[late].name} was added after the search began. Add it before solve.`)
}
