import type { Problem } from '../../problem/problem.ts'
import { travelOf } from '../../problem/stops.ts'
import { LARGEST_COST, LARGEST_QUANTITY } from '../../problem/units.ts'
import { InvalidProblemError, validateProblem } from '../../problem/validate.ts'
import { type StreetProblem, unsupportedRules } from './problem.ts'

/** Throws unless every number is one the solver can work with exactly, and every rule one that streets honour. */
export function validateStreetProblem(problem: StreetProblem): void {
  validateProblem(problem)
  const { customers, travel, endsEmpty, stations = [] } = problem
  const dearest = Math.max(1, ...problem.vehicleTypes.map(({ costPerDistance }) => costPerDistance))
  const room = Math.min(LARGEST_QUANTITY - longestLeg(problem), Math.floor(LARGEST_COST / dearest / customers.length))
  customers.forEach((street, index) => {
    for (const [key, largest] of [
      ['endLocation', travel.size - 1],
      ['length', room],
    ] as const) {
      const value = street[key]
      if (Number.isInteger(value) && value >= 0 && value <= largest) continue
      const expected = `a whole number from 0 to ${largest}`
      throw new InvalidProblemError(`customers[${index}].${key} is ${value}; it must be ${expected}.`)
    }
  })
  if (endsEmpty && stations.length === 0)
    throw new InvalidProblemError('endsEmpty is true; it must be false in a problem without stations.')
  const [unsupported] = unsupportedRules(problem)
  if (!unsupported) return
  const { rule, customer, vehicleType } = unsupported
  const owner = customer === undefined ? vehicleType : customer
  const user =
    owner === undefined ? 'The problem' : `${customer === undefined ? 'vehicleTypes' : 'customers'}[${owner}]`
  throw new InvalidProblemError(`${user} uses the rule "${rule}", which does not go with streets. Leave it out.`)
}

function longestLeg(problem: Problem): number {
  let longest = 0
  const travels = new Set(problem.vehicleTypes.map((type) => travelOf(problem, type)))
  for (const { distance } of travels) for (const leg of distance) if (leg > longest) longest = leg
  return longest
}
