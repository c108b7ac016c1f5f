import type { SharedKernel } from '../engine/pricing/mailbox.ts'
import type { Settings } from '../engine/settings.ts'
import type { Tally } from '../engine/statistics.ts'
import type { NodeResult, TreeNode } from '../engine/tree/node.ts'
import type { Goal } from '../models/goal.ts'
import type { AnyProblem } from '../variants/kinds.ts'

/**
 * What a worker does for the bound outside the engine. All but `none` give the quick bound at once. The stronger ones
 * are sought only if the engine's root drags on, or before the engine until they level off, or until they are spent.
 */
export type Bounding = 'none' | 'if-slow' | 'before-engine' | 'alone'

export interface WorkerSetup {
  readonly problem: AnyProblem
  readonly seed: number
  readonly deadline: number | undefined
  readonly start: unknown
  readonly settings: Settings
  readonly bounding: Bounding
  /** Whether the heuristic goes on, in the gaps, while this worker bounds or solves a node. */
  readonly interleaves: boolean
  /** Until then, a stalled heuristic gives way to nothing but a node. */
  readonly searchSeconds: number
  /** From this `Date.now()` on, a stalled heuristic takes turns with re-solving clusters of routes. */
  readonly clustersFrom: number
  /** The first worker's kernel, which the second assists. */
  readonly ownKernel?: SharedKernel
  readonly assistedKernel?: SharedKernel
  /** Of its `Pulse`. */
  readonly beats?: Int32Array
}

export interface NodeJob {
  readonly goal: Goal
  /** Null for the root, which starts from the worker's best plan. */
  readonly node: TreeNode | null
}

/** From the first worker to the second, which seeks the other bounds for as long as the root drags on. */
export interface SlowRoot {
  readonly type: 'slow-root'
  readonly dragsOn: boolean
}

/** A worker with no job waits. Nothing that it does depends on timing unless it was told to `search`. */
export type WorkerOrder =
  | { readonly type: 'offer'; readonly plan: unknown }
  /** Runs the heuristic until a node arrives. */
  | { readonly type: 'search' }
  | SlowRoot
  | ({ readonly type: 'node' } & NodeJob)

export type WorkerReport =
  /** The heuristic has had its first few slices, and the bounds that go before the engine are done. */
  | { readonly type: 'ready' }
  | { readonly type: 'plan'; readonly plan: unknown }
  /** Holds for every plan that serves as many as the worker's best. */
  | { readonly type: 'relaxed-bound'; readonly bound: number }
  | SlowRoot
  | { readonly type: 'warning'; readonly message: string }
  /** Holds within the node in hand. */
  | { readonly type: 'bound'; readonly bound: number; readonly tally: Tally }
  /** The result is null if a plan that serves more made the goal obsolete. */
  | { readonly type: 'node'; readonly result: NodeResult | null; readonly tally: Tally }
