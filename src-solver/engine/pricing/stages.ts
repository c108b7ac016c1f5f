// The ways of pricing, from the quickest to the one that proves something.
import { STAGE_EXACT, STAGE_LENIENT, STAGE_ONE_PER_BUCKET, STAGE_RESOURCES_ONLY } from './kernel/layout.ts'

export interface Stage {
  /** One of the kernel's stages. */
  readonly dominance: number
  readonly extent: 'sparse' | 'focus' | 'whole'
}

export const QUICK: Stage = { dominance: STAGE_ONE_PER_BUCKET, extent: 'sparse' }
export const NEAR: Stage = { dominance: STAGE_RESOURCES_ONLY, extent: 'sparse' }
/** Exact on the part of a timed graph that the last pricing of the whole found promising. */
export const FOCUSED: Stage = { dominance: STAGE_EXACT, extent: 'focus' }
/** Finds the long legs between towns, which the sparse graph lacks. */
export const WIDE: Stage = { dominance: STAGE_RESOURCES_ONLY, extent: 'whole' }
export const LENIENT: Stage = { dominance: STAGE_LENIENT, extent: 'whole' }
export const EXACT: Stage = { dominance: STAGE_EXACT, extent: 'whole' }

const ORDER = [QUICK, NEAR, FOCUSED, WIDE, LENIENT, EXACT]

/** The three middle stages pay only where exact pricing is dear. */
export function stageAfter(stage: Stage, isExactDear: boolean): Stage {
  return stage === QUICK || isExactDear ? ORDER[ORDER.indexOf(stage) + 1] : EXACT
}
