import { totalLoad } from '../../problem/loading.ts'
import { LARGEST_COST, LARGEST_QUANTITY } from '../../problem/units.ts'
import { InvalidProblemError, validateProblem } from '../../problem/validate.ts'
import { largestTruck } from './needs.ts'
import { type HubProblem, unsupportedRules } from './problem.ts'
import { truckProblem } from './unfold.ts'

/** Plans and searches hold each truck by itself. */
const MOST_TRUCKS = 10_000

/** Throws an {@link InvalidProblemError} unless both echelons are valid and every rule in use can be honoured. */
export function validateHubProblem(problem: HubProblem): void {
  validateProblem(problem)
  for (const list of ['hubs', 'trucks'] as const)
    if (!Array.isArray(problem[list])) fail(`${list} is missing; it must be a list.`)
  const { hubs, depots, customers } = problem
  const demand = Math.max(1, totalLoad(problem, [...customers.keys()], 0))
  requireLimit('mostVans', problem.mostVans)
  hubs.forEach(({ depot, unloading, handlingCost, capacity, mostVans }, index) => {
    const field = `hubs[${index}]`
    requireUpTo(`${field}.depot`, depot, depots.length - 1)
    const first = hubs.findIndex((other) => other.depot === depot)
    if (first < index) fail(`${field}.depot is ${depot}, as in hubs[${first}]; give each hub a depot of its own.`)
    requireUpTo(`${field}.unloading`, unloading, LARGEST_QUANTITY)
    requireUpTo(`${field}.handlingCost`, handlingCost, Math.floor(LARGEST_COST / 4 / demand))
    requireLimit(`${field}.capacity`, capacity)
    requireLimit(`${field}.mostVans`, mostVans)
  })
  try {
    validateProblem(truckProblem(problem))
  } catch (error) {
    if (error instanceof InvalidProblemError) fail(error.message.replace('vehicleTypes', 'trucks'))
    throw error
  }
  const truckCount = problem.trucks.reduce((sum, { count }) => sum + count, 0)
  if (Math.min(truckCount, demand / largestTruck(problem)) > MOST_TRUCKS)
    fail(`The orders fill more than ${MOST_TRUCKS} trucks; check that demands and capacities have the same unit.`)
  const unsupported = new Set(unsupportedRules(problem).map(({ rule }) => rule))
  if (unsupported.size > 0)
    fail(`Hubs cannot be planned with the rule ${[...unsupported].join(' or ')}; leave that out.`)
}

function fail(message: string): never {
  throw new InvalidProblemError(message)
}

function requireUpTo(field: string, value: number, largest: number): void {
  if (!Number.isInteger(value) || value < 0 || value > largest)
    fail(`${field} is ${value}; it must be a whole number from 0 to ${largest}.`)
}

function requireLimit(field: string, value: number = Infinity): void {
  if (value !== Infinity) requireUpTo(field, value, LARGEST_QUANTITY)
}
