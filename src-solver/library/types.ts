// The words of the public engine interface. See docs/modelling.md.
import type { Graph } from './graph.ts'

/** Something that a model made. `index` counts from 0, in the order of making, and `name` is for error messages. */
interface Part<Kind> {
  readonly kind: Kind
  readonly index: number
  readonly name: string
}

export type Variable = Part<'variable'>

/** Some vertices or arcs, of any graphs, of which a path visits at most one, once. */
export interface VisitSet extends Part<'set'> {
  /** How often all paths together visit the set. */
  readonly visits: Variable
}

export interface Vertex extends Part<'vertex'> {
  readonly set: VisitSet | undefined
}

export interface Arc extends Omit<Part<'arc'>, 'name'> {
  readonly from: Vertex
  readonly to: Vertex
  readonly set: VisitSet | undefined
}

/** A sum of variables, each alone or as `[coefficient, variable]`. */
export type Sum = Variable | readonly (Variable | readonly [number, Variable])[]

/** A limit that is left out does not bind. */
export interface Limits {
  readonly lower?: number
  readonly upper?: number
}

export interface Constraint extends Limits {
  readonly sum: Sum
}

/** Gets the values in a solution, which may be fractional, and returns constraints. Those that hold are ignored. */
export type Separator = (value: (sum: Sum) => number) => readonly Constraint[]

/** From a graph's source to its sink. */
export interface Path {
  readonly graph: Graph
  readonly arcs: readonly Arc[]
}

export interface SolutionPath extends Path {
  /** Without the source and the sink. */
  readonly vertices: readonly Vertex[]
  /** In the order of their visits. */
  readonly sets: readonly VisitSet[]
}

export interface Solution {
  readonly cost: number
  /** A path used twice is listed twice. */
  readonly paths: readonly SolutionPath[]
  value(sum: Sum): number
}

/** A feasible solution to start from. An earlier {@link Solution} of the same model is one. */
export interface Start {
  readonly paths: readonly Path[]
  /** Of the variables from `addVariable`. Without it they are at their lower limits. */
  value?(variable: Variable): number
}
