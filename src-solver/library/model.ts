import { Draft, requireOrdered, VISITS_PER_END } from './draft.ts'
import { ModelError, refuse, requireList, requireNumber, requireOptions, requireType, requireWhole } from './faults.ts'
import { Graph, type GraphOptions } from './graph.ts'
import type { Constraint, Separator, Sum, Variable, VisitSet } from './types.ts'

export interface ModelOptions {
  /** Prices in exact arithmetic if costs and coefficients are whole, and takes no MIP solver's word for a proof. */
  readonly safeBounds?: boolean
}

export interface PackingSetOptions {
  readonly name?: string
  /** Makes the visit optional: the set may be left out at this price, which may be 0. */
  readonly skipCost?: number
}

export interface VariableOptions {
  readonly name?: string
  /** For each unit. */
  readonly cost?: number
  /** 0 by default. */
  readonly lower?: number
  readonly upper: number
  /** True by default. */
  readonly integer?: boolean
}

/** The engine keeps a table of all pairs of sets. */
const MOST_SETS = 20_000

/** Asks for paths in graphs, at least cost, under linear constraints. A method that is misused throws a ModelError. */
export class Model {
  /** @internal */
  readonly draft: Draft = new Draft()

  constructor(options: ModelOptions = {}) {
    const { safeBounds = false } = requireOptions('Model: options', options, ['safeBounds'])
    this.draft.safeBounds = requireType('Model: safeBounds', safeBounds, 'boolean')
  }

  addGraph(options: GraphOptions = {}): Graph {
    const graph = new Graph(this.draft, options)
    this.draft.graphs.push(graph)
    return graph
  }

  /** A set that all paths together visit exactly once, or at most once if it has a `skipCost`. */
  addPackingSet(options: PackingSetOptions = {}): VisitSet {
    const place = options?.name ?? `set ${this.draft.sets.length}`
    const { name, skipCost } = requireOptions(place, options, ['name', 'skipCost'])
    const price = skipCost === undefined ? Infinity : requireNumber(`${place}: skipCost`, skipCost)
    const set = this.addElementarySet({ name })
    this.draft.skipCosts.set(set, price)
    return set
  }

  /** A set that each path visits at most once, though several paths may. */
  addElementarySet(options: { readonly name?: string } = {}): VisitSet {
    const { draft } = this
    const index = draft.sets.length
    const { name = `set ${index}` } = requireOptions(`set ${index}`, options, ['name'])
    if (index === MOST_SETS) throw new ModelError(`${name} is one too many. A model may have ${MOST_SETS} sets.`)
    const visits = draft.addVariable('visits', `the visits to ${name}`)
    draft.sets.push(Object.freeze({ kind: 'set', index, name, visits }))
    return draft.sets[index]
  }

  /** Counts how often the paths use the arcs that name it in `counts`. */
  addCounter(options: { readonly name?: string } = {}): Variable {
    return this.draft.addVariable('arcs', requireOptions('addCounter: options', options, ['name']).name)
  }

  /** A variable that no path sets. */
  addVariable(options: VariableOptions): Variable {
    const place = options?.name ?? `variable ${this.draft.variables.length}`
    requireOptions(place, options, ['name', 'cost', 'lower', 'upper', 'integer'])
    const { cost = 0, lower = 0, upper, integer = true } = options
    for (const [field, value] of Object.entries({ cost, lower, upper })) {
      requireNumber(`${place}: ${field}`, value)
      if (integer === true && field !== 'cost' && !Number.isInteger(value))
        refuse(`${place}: ${field}`, value, 'whole, unless integer is false')
    }
    requireOrdered(place, { lower, upper })
    requireType(`${place}: integer`, integer, 'boolean')
    const variable = this.draft.addVariable('free', place)
    this.draft.freeVariables.push({ variable: variable.index, cost, lower, upper, integer })
    return variable
  }

  addConstraint(constraint: Constraint): void {
    this.draft.rows.push(this.draft.toRow(`constraint ${this.draft.rows.length}`, constraint))
  }

  /** Constraints too many to list. No solution is accepted for which the separator returns one that it breaks. */
  addLazyConstraints(separator: Separator): void {
    this.draft.separators.lazy.push(requireType('addLazyConstraints: separator', separator, 'function'))
  }

  /** Inequalities that only speed the search up. Every feasible solution must keep them. */
  addCuts(separator: Separator): void {
    this.draft.separators.cuts.push(requireType('addCuts: separator', separator, 'function'))
  }

  /** Rounded capacity cuts. The graphs must see to it that no path visits sets with more demand than `capacity`. */
  addCapacityCuts(demands: readonly (readonly [VisitSet, number])[], capacity: number): void {
    const { draft } = this
    const seen = new Set<VisitSet>()
    const checked = requireList('addCapacityCuts: demands', demands).map((pair, position) => {
      const place = `addCapacityCuts: demands[${position}]`
      const [set, demand] = requireList<unknown>(place, pair) as [VisitSet, number]
      if (draft.skipCosts.get(draft.requireSet(`${place}[0]`, set)) !== Infinity || seen.has(set))
        refuse(`${place}[0]`, set.name, 'a packing set without a skipCost that is not listed before')
      seen.add(set)
      return [set.index, requireWhole(`${place}[1]`, demand, 0)] as const
    })
    draft.capacityCuts.push({ demands: checked, capacity: requireWhole('addCapacityCuts: capacity', capacity, 1) })
  }

  /** Branches on these sums before those of lower priority. The engine's own candidates have priority 0. */
  branchOn(sums: readonly Sum[], options: { readonly priority?: number } = {}): void {
    const { draft } = this
    const { priority = 1 } = requireOptions('branchOn: options', options, ['priority'])
    const continuous = new Set(draft.freeVariables.flatMap(({ variable, integer }) => (integer ? [] : variable)))
    const expressions = requireList('branchOn: sums', sums).map((sum, position) => {
      const place = `branchOn: sums[${position}]`
      const { variables, coefficients } = draft.toExpression(place, sum)
      const isWhole = (variable: number, term: number): boolean =>
        !continuous.has(variable) &&
        Number.isInteger(coefficients[term] / (draft.roles[variable] === 'visits' ? VISITS_PER_END : 1))
      if (variables.every(isWhole)) return { variables, coefficients }
      throw new ModelError(`${place} may be fractional in a solution. Use whole coefficients and integer variables.`)
    })
    draft.branchings.push({ priority: requireWhole('branchOn: priority', priority, 0), sums: expressions })
  }
}
