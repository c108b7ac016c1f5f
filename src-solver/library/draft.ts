// What the builders have noted, once it has passed their checks.
import type { Constraint as Row, Expression, MasterVariable } from '../engine/model/model.ts'
import { ModelError, refuse, requireNumber, requireOptions, requirePart } from './faults.ts'
import type { Graph } from './graph.ts'
import type { Constraint, Limits, Separator, Sum, Variable, VisitSet } from './types.ts'

/** A visit is counted on the way in and on the way out, so that a symmetric graph stays so. */
export const VISITS_PER_END = 0.5

type Role = 'arcs' | 'visits' | 'paths' | 'free'

export interface CapacityCuts {
  /** By the index of a set. */
  readonly demands: readonly (readonly [number, number])[]
  readonly capacity: number
}

export class Draft {
  safeBounds: boolean = false
  readonly variables: Variable[] = []
  readonly roles: Role[] = []
  readonly freeVariables: MasterVariable[] = []
  readonly sets: VisitSet[] = []
  /** Of the packing sets. It is infinite for one that must be visited. */
  readonly skipCosts: Map<VisitSet, number> = new Map()
  readonly graphs: Graph[] = []
  readonly rows: Row[] = []
  readonly separators: Record<'cuts' | 'lazy', Separator[]> = { cuts: [], lazy: [] }
  readonly capacityCuts: CapacityCuts[] = []
  readonly branchings: { readonly priority: number; readonly sums: readonly Expression[] }[] = []

  addVariable(role: Role, name: string = `variable ${this.variables.length}`): Variable {
    const variable: Variable = Object.freeze({ kind: 'variable', index: this.variables.length, name })
    this.variables.push(variable)
    this.roles.push(role)
    return variable
  }

  requireSet(place: string, set: VisitSet): VisitSet {
    return requirePart(place, set, this.sets, 'a set of this model')
  }

  /** Over the engine's variables, each once. */
  toExpression(place: string, sum: Sum): Expression {
    const coefficients = new Map<number, number>()
    const terms = (Array.isArray(sum) ? sum : [sum]) as Exclude<Sum, Variable>
    terms.forEach((term, position) => {
      const at = Array.isArray(sum) ? `${place}[${position}]` : place
      const [factor, variable] = (Array.isArray(term) ? term : [1, term]) as [number, Variable]
      if (!variable || this.variables[variable.index] !== variable)
        refuse(at, term, 'a variable of this model, alone or as [coefficient, variable]')
      const { index } = variable
      const coefficient = requireNumber(`${at}[0]`, factor) * (this.roles[index] === 'visits' ? VISITS_PER_END : 1)
      coefficients.set(index, (coefficients.get(index) ?? 0) + coefficient)
    })
    const variables = [...coefficients.keys()].filter((variable) => coefficients.get(variable) !== 0)
    return { variables, coefficients: variables.map((variable) => coefficients.get(variable) ?? 0) }
  }

  toRow(place: string, constraint: Constraint): Row {
    const { sum, lower = -Infinity, upper = Infinity } = requireOptions(place, constraint, ['sum', 'lower', 'upper'])
    if (constraint.lower === undefined && constraint.upper === undefined)
      throw new ModelError(`${place} has no limit. Give lower, upper or both.`)
    if (lower !== -Infinity) requireNumber(`${place}: lower`, lower)
    if (upper !== Infinity) requireNumber(`${place}: upper`, upper)
    return { ...this.toExpression(`${place}: sum`, sum), ...requireOrdered(place, { lower, upper }) }
  }
}

export function requireOrdered(place: string, limits: Required<Limits>): Required<Limits> {
  if (limits.lower > limits.upper) refuse(`${place}: lower`, limits.lower, `at most upper, which is ${limits.upper}`)
  return limits
}
