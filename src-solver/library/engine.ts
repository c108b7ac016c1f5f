// routebound/engine. Programs rely on all that is exported here, so only add to it. See docs/modelling.md.
import './older-node.ts'

export type { Strategies } from '../engine/strategies/options.ts'
export { ModelError } from './faults.ts'
export type { ArcOptions, Graph, GraphOptions, VertexOptions } from './graph.ts'
export { Model, type ModelOptions, type PackingSetOptions, type VariableOptions } from './model.ts'
export type { Result, SolveOptions } from './options.ts'
export { solve } from './solve.ts'
export type * from './types.ts'
