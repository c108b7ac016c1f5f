import { demandIn, dimensionCount } from '../../problem/loading.ts'
import { InvalidProblemError, validateProblem } from '../../problem/validate.ts'
import { type PairsProblem, unsupportedRules } from './problem.ts'

/** Throws an {@link InvalidProblemError} unless the ordinary rules are valid and the pairs are well formed. */
export function validatePairsProblem(problem: PairsProblem): void {
  validateProblem(problem)
  const unsupported = unsupportedRules(problem)
  if (unsupported.length > 0) fail(`Pairs cannot be planned with ${unsupported.join(' or ')}; leave that out.`)
  if (!Array.isArray(problem.pairs)) fail('pairs is missing; it must be a list, which may be empty.')
  const { customers, pairs }: PairsProblem = problem
  const dimensions = [...Array(dimensionCount(problem)).keys()]
  const owners = new Map<number, number>()
  pairs.forEach((pair, index) => {
    for (const end of ['pickup', 'delivery'] as const) {
      const stop = pair[end]
      const field = `pairs[${index}].${end} is ${stop}`
      if (!Number.isInteger(stop) || !customers[stop]) fail(`${field}; it must be an index below ${customers.length}.`)
      if (owners.has(stop)) fail(`${field}, as in pairs[${owners.get(stop)}]; give each end a customer of its own.`)
      owners.set(stop, index)
      const isPickup = end === 'pickup'
      if ((customers[stop].isPickup ?? false) !== isPickup)
        fail(`${field}; customers[${stop}].isPickup must be ${isPickup}.`)
    }
    const [pickup, delivery] = [customers[pair.pickup], customers[pair.delivery]]
    const ends = `pairs[${index}] joins customers[${pair.pickup}] and customers[${pair.delivery}]`
    if (dimensions.some((dimension) => demandIn(pickup, dimension) !== demandIn(delivery, dimension)))
      fail(`${ends}; their demands must be equal.`)
    if ((pickup.skipCost === undefined) !== (delivery.skipCost === undefined))
      fail(`${ends}; both must have a skipCost, or neither.`)
  })
}

function fail(message: string): never {
  throw new InvalidProblemError(message)
}
