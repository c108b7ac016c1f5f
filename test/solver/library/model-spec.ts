import type { Limits } from '../../../src-solver/library/engine.ts'

export interface VertexSpec {
  set?: number
  limits?: Limits[]
  opens?: number
  closes?: number
}

export interface ArcSpec {
  from: number
  to: number
  cost: number
  consumes: number[]
  counters: number[]
  set?: number
}

/** Vertex 0 is the source, and vertex 1 the sink. */
export interface GraphSpec {
  resources: Required<Limits>[]
  pathCost: number
  leastPaths: number
  mostPaths: number
  vertices: VertexSpec[]
  arcs: ArcSpec[]
}

/** Rows are over the sets' visits, the counters, the graphs' paths and the free variables, in that order. */
export interface ModelSpec {
  sets: ({ skipCost?: number } | 'elementary')[]
  graphs: GraphSpec[]
  free: { cost: number; lower: number; upper: number }[]
  rows: { coefficients: number[]; lower: number; upper: number; isLazy: boolean }[]
  safeBounds: boolean
}

export const COUNTERS = 2
