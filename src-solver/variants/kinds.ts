// The kinds of problem that a run can solve. Each is loaded only when asked for, since start-up counts as solving time.
import { InvalidProblemError, validateProblem } from '../problem/validate.ts'
import type { Formulation, Overview } from './formulation.ts'
import { routingOverview } from './routing/overview.ts'

interface KindModule<Problem, Plan> {
  /** Throws an {@link InvalidProblemError} unless the solver can work with the problem. */
  validate(problem: Problem): void
  formulate(problem: Problem): Formulation<Plan>
}

const applications = (): Promise<typeof import('../applications/index.ts')> => import('../applications/index.ts')

/** By the problem's `kind`. An ordinary problem has none. */
const KINDS = {
  hubs: () => import('./hubs/formulation.ts'),
  routing: () => import('./routing/formulation.ts'),
  pairs: () => import('./pairs/formulation.ts'),
  streets: () => import('./streets/formulation.ts'),
  split: () => import('./split/formulation.ts'),
  assignment: async () => (await applications()).assignment,
  packing: async () => (await applications()).packing,
  orienteering: async () => (await applications()).selection,
  'profitable-tour': async () => (await applications()).selection,
  'service-levels': async () => (await applications()).selection,
  'black-and-white': async () => (await applications()).blackAndWhite,
} satisfies Record<string, () => Promise<KindModule<never, unknown>>>

type Kind = keyof typeof KINDS
type Formulators = { [Name in Kind]: Awaited<ReturnType<(typeof KINDS)[Name]>>['formulate'] }
type Plans = { [Name in Kind]: Parameters<ReturnType<Formulators[Name]>['check']>[0] }

export type AnyProblem = Parameters<Formulators[Kind]>[0]
export type PlanOf<Problem> = Problem extends { readonly kind: infer Name extends Kind }
  ? Plans[Name]
  : Plans['routing']
export type AnyPlan = PlanOf<AnyProblem>

export async function loadKind<Problem extends AnyProblem>(
  problem: Problem,
): Promise<KindModule<Problem, PlanOf<Problem>>> {
  if (typeof problem !== 'object' || problem === null) throw new InvalidProblemError('The problem must be an object.')
  const { kind = 'routing' } = problem as { readonly kind?: Kind }
  if (Object.hasOwn(KINDS, kind)) return (await KINDS[kind]()) as unknown as KindModule<Problem, PlanOf<Problem>>
  throw new InvalidProblemError(`kind is ${String(kind)}, but must be one of ${Object.keys(KINDS).join(', ')}.`)
}

/** Throws an {@link InvalidProblemError} for a problem that is not valid. For an ordinary one it loads no search. */
export async function overviewOf<Problem extends AnyProblem>(problem: Problem): Promise<Overview<PlanOf<Problem>>> {
  const given: AnyProblem = problem
  if (typeof given === 'object' && given !== null && !('kind' in given)) {
    validateProblem(given)
    return routingOverview(given) as Overview<PlanOf<Problem>>
  }
  const { validate, formulate } = await loadKind(problem)
  validate(problem)
  return formulate(problem)
}
