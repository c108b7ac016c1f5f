// What a run proved is a fact about the day, so it also speaks for plans that were made by hand.
import { createHash } from 'node:crypto'
import { z } from 'zod'
import { partnersById } from '../api/modes.ts'
import type { PlanResult, SavedPlan } from '../api/plan.ts'
import { isUnusedModeField, TABLES } from '../api/records.ts'
import { pinsOf, withoutPins } from './pins.ts'

export const proofSchema = z.object({
  /** No plan that keeps `pins` and leaves out at most `leftOut` compulsory orders costs less. */
  bound: z.number(),
  leftOut: z.int(),
  pins: z.array(z.string()),
  /** A plan at the bound is the best there is, since none serves more. */
  proven: z.boolean(),
  /** The digest of everything else that the bound depends on. */
  problem: z.string(),
})
export type Proof = z.output<typeof proofSchema>

export interface PlannedInput {
  readonly input: SavedPlan['input']
  readonly matrixId: number | null
}

const ONLY_FOR_READING = new Set(['name', 'address', 'phone', 'notes', 'extra'])

function problemDigest({ input, matrixId }: PlannedInput, { travel }: PlanResult): string {
  const day = withoutPins(input)
  // The digests that were stored before there were modes must still match.
  const fieldsOf = (record: object): [string, unknown][] =>
    Object.entries(record).filter(([field, value]) => !ONLY_FOR_READING.has(field) && !isUnusedModeField(field, value))
  const rows = TABLES.map((table) => day[table].map(fieldsOf))
  return createHash('sha256')
    .update(JSON.stringify([rows, Object.fromEntries(fieldsOf(day.settings)), matrixId, travel]))
    .digest('hex')
}

/** As the solver counts them: the two ends of a pair are one order. */
function leftOutOf({ unserved }: PlanResult, { input }: PlannedInput): number {
  const partners = partnersById(input.customers)
  const compulsory = unserved.filter(({ kind }) => kind !== 'optional')
  return compulsory.filter(({ id }) => partners.get(id)?.orderType !== 'pickup').length
}

/** Of a solver's result. With few changes, its bound says nothing of a plan in which a stop has changed vehicles. */
export function proofOf(result: PlanResult, planned: PlannedInput): Proof | null {
  if (result.bound === null || result.fewChanges) return null
  return {
    bound: result.bound,
    leftOut: leftOutOf(result, planned),
    pins: [...pinsOf(planned.input)],
    proven: result.status === 'optimal',
    problem: problemDigest(planned, result),
  }
}

/** Gives a checked result the bound, if that holds for it. */
export function underProof(checked: PlanResult, planned: PlannedInput, proof: Proof | null): PlanResult {
  const result = { ...checked, underPins: false }
  const { cost } = result
  if (!proof || cost === null || cost < proof.bound || result.status !== 'feasible') return result
  const holds =
    leftOutOf(result, planned) <= proof.leftOut &&
    pinsOf(planned.input).isSupersetOf(new Set(proof.pins)) &&
    problemDigest(planned, result) === proof.problem
  if (!holds) return result
  return {
    ...result,
    status: proof.proven && cost === proof.bound ? 'optimal' : 'feasible',
    bound: proof.bound,
    gap: cost === 0 ? 0 : (cost - proof.bound) / cost,
    underPins: proof.pins.length > 0,
  }
}
