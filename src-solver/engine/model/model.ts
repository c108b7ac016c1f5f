// The generic model of Pessoa, Sadykov, Uchoa and Vanderbeck (2020): choose paths in graphs, subject to linear rows over
// variables that count the arcs of those paths.

export const NO_SET = -1

/** A disposable resource: after an arc it is max(lower, before + consumption), and must not pass upper. */
export interface Resource {
  /** Per arc. The first resource of a graph orders its buckets and may not be negative. */
  readonly consumption: Int32Array
  /** Per vertex. A path starts with the source's lower limit. */
  readonly lower: Int32Array
  readonly upper: Int32Array
  /**
   * Left out of pricing until a solution breaks it. Not for the first resource, and only for one whose total depends
   * on nothing but the sets that a path visits.
   */
  readonly lazy?: boolean
}

/**
 * Reads one resource as time, with limits of at most 5e8. A path starts whenever suits it within the source's limits,
 * and lasts its consumption plus the waiting that no start avoids.
 */
export interface Duration {
  /** Which resource is time; the first by default. It is never lazy. */
  readonly resource?: 0 | 1
  readonly longest: number
  /** For each unit of waiting. What the consumption costs belongs in the arcs. */
  readonly waitingCost: number
}

/**
 * Non-disposable binary resources, numbered from 0. A path opens a token only while it is closed, closes it only while
 * it is open, and ends with none open. Pricing drops a path that cannot close one in time, where time is the resource
 * of the graph's duration, or else the first.
 */
export interface Tokens {
  /** Per vertex, a token or -1. No vertex does both, and the source and the sink do neither. */
  readonly opens: Int32Array
  readonly closes: Int32Array
  /**
   * If pricing chokes on them at the root, it leaves them all out, and takes each back once an LP solution breaks it.
   * The vertices that open and close them then need sets, and rows that keep their visits level.
   */
  readonly lazy?: boolean
}

/**
 * No arc enters the source or leaves the sink. Every cycle consumes some resource that is not lazy and never falls, or
 * else has no negative cost and maps to no variable.
 */
export interface Graph {
  readonly source: number
  readonly sink: number
  /** Per vertex, its elementarity set or {@link NO_SET}. */
  readonly sets: Int32Array
  readonly tails: Int32Array
  readonly heads: Int32Array
  readonly costs: Float64Array
  /** Each use of arc a adds 1 to `mappedVariables[mappingStarts[a] .. mappingStarts[a + 1])`. */
  readonly mappingStarts: Int32Array
  readonly mappedVariables: Int32Array
  readonly resources: readonly Resource[]
  readonly duration?: Duration
  readonly tokens?: Tokens
  /** Per vertex, a small number or -1. Enumeration tells paths apart by their marks too. Only for vertices with a set. */
  readonly marks?: Int32Array
  /** Per vertex, the one of the same set that stands for it when a path is walked backward; itself by default. */
  readonly mirrors?: Int32Array
  /** Paid once by every path. */
  readonly pathCost: number
  /** The variable that counts this graph's paths. No arc maps to it. */
  readonly countVariable: number
  readonly leastPaths: number
  /** Finite; the smaller it is, the better the bounds from unfinished column generation. */
  readonly mostPaths: number
}

export interface Expression {
  readonly variables: readonly number[]
  readonly coefficients: readonly number[]
}

export interface Constraint extends Expression {
  readonly lower: number
  readonly upper: number
}

/** A variable that no arc maps to. It stays in the master, with finite limits. */
export interface MasterVariable {
  readonly variable: number
  readonly cost: number
  readonly lower: number
  readonly upper: number
  readonly integer: boolean
}

/** Returns valid inequalities that the values of the variables break, most violated first. */
export type Separator = (values: Float64Array) => Constraint[]

/** Counts the paths that visit one or more of these sets. */
export interface TouchCount {
  readonly touches: readonly number[]
  /** By graph, what one of its paths counts for, if not 1. None is negative. */
  readonly weights?: readonly number[]
}

/** The count, with any further ones and any expression, is at least so many. Unlike a constraint, it makes pricing dearer. */
export interface TouchCut extends TouchCount {
  readonly leastPaths: number
  readonly furtherCounts?: readonly TouchCount[]
  readonly expression?: Expression
}

/** Like a {@link Separator}, from the paths of an LP solution and the values of its variables. */
export type TouchSeparator = (paths: readonly (Path & { readonly value: number })[], values: Float64Array) => TouchCut[]

/** An expression that is whole in every solution. `name` identifies it from node to node. */
export interface BranchingCandidate extends Expression {
  readonly name: string
}

export interface BranchingRule {
  readonly name: string
  /** Rules of lower priority are asked only when those above offer nothing fractional. */
  readonly priority: number
  /** For a few candidates that no cut settles, such as fleet sizes. If one lifts the bound well, it goes before cuts. */
  readonly eager?: boolean
  /** The engine drops candidates whose value is whole. */
  readonly candidates: (values: Float64Array) => BranchingCandidate[]
}

/** Lets the engine derive extended capacity cuts. */
export interface Loads {
  /** By packing set, a whole number. Every solution visits the sets whose load is not 0. */
  readonly ofSets: readonly number[]
  /** By graph, the most that a path takes from sets with a load that it visits one right after another. */
  readonly capacities: readonly number[]
}

export interface Model {
  readonly variableCount: number
  readonly graphs: readonly Graph[]
  readonly masterVariables: readonly MasterVariable[]
  readonly constraints: readonly Constraint[]
  /**
   * Per elementarity set, the others from nearest to farthest. Some optimal solution visits each set at most once per
   * path, and the first `packingSetCount` at most once in all. The engine cannot verify either claim.
   */
  readonly nearestSets: readonly (readonly number[])[]
  readonly packingSetCount: number
  /** Makes a rule of the first claim: a path that returns to a set is in no solution, even where it would pay. */
  readonly enforcesSets?: boolean
  /**
   * Per set, itself or a set that is its own parent. Sets with one parent are visited at most once per path between
   * them, while packing and cuts tell them apart. Only parents have, and are in, `nearestSets`.
   */
  readonly parentSets?: readonly number[]
  /** So many of the last sets may be visited again and again. They only carry memory, and are in no other's list. */
  readonly repeatableSetCount?: number
  /** True if paths of one graph with the same sets and marks are alike in all `constraints` and for `check`. */
  readonly enumerable: boolean
  readonly separators: readonly Separator[]
  /** Asked along with the rank-1 cuts. */
  readonly touchSeparators?: readonly TouchSeparator[]
  readonly loads?: Loads
  /**
   * For rules that the graphs and rows relax: valid inequalities that a solution breaks, and none if it is feasible. It is
   * also shown the elementary paths of a fractional solution, which may overlap.
   */
  readonly check?: (solution: Solution) => (Constraint | TouchCut)[]
  /** Elementary paths that `check` accepts, within the limits of their graphs, are a solution even if they break `constraints`. */
  readonly checkSuffices?: boolean
  /** Coefficients may be so large that values which pass for whole break a row once they are rounded. */
  readonly distrustsRounding?: boolean
  readonly branchingRules: readonly BranchingRule[]
  /** The cost of every solution is a multiple of this; 0 if there is no such step. */
  readonly costStep: number
  /** If there is a solution, one costs at most this, so a bound above it proves that there is none. */
  readonly costCeiling: number
  /** Cuts the duals to a grid on which pricing adds whole costs exactly, and takes no verdict from the MIP solver. */
  readonly safeBounds?: boolean
}

export interface Path {
  readonly graph: number
  readonly arcs: Int32Array
}

export interface Solution {
  readonly cost: number
  /** A path used twice is listed twice. */
  readonly paths: readonly Path[]
  /** In the order of `Model.masterVariables`. */
  readonly masterValues: readonly number[]
}

export function valueOf(expression: Expression, values: Float64Array): number {
  let sum = 0
  for (let term = 0; term < expression.variables.length; term++) {
    sum += expression.coefficients[term] * values[expression.variables[term]]
  }
  return sum
}

export function sumOf(variables: readonly number[], coefficient: number = 1): Expression {
  return { variables, coefficients: variables.map(() => coefficient) }
}
