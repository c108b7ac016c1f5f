// The directions and the calls at sites that go with a round's streets after a change by hand.
import { distanceBetween } from '../../../src-solver/problem/problem.ts'
import { endDepotOf } from '../../../src-solver/problem/stops.ts'
import { endsOf, type StreetProblem } from '../../../src-solver/variants/streets/problem.ts'
import type { NumberedRoute } from '../../solving/day-plan.ts'
import { least } from '../../solving/least.ts'

/** Each call at a site follows a street, and a last one is added where it is owed. Nothing if no street is left. */
export function settledRound(problem: StreetProblem, route: NumberedRoute): NumberedRoute | undefined {
  const { customers } = problem
  const stops = route.stops.filter((stop, position) => customers[stop] || customers[route.stops[position - 1]])
  if (stops.length === 0) return undefined
  const reversed = new Set(stops.filter((stop) => route.reversed?.has(stop) && !customers[stop].isOneWay))
  const round = { ...route, stops, reversed }
  return problem.endsEmpty ? withSiteAfter(problem, round, stops.length - 1) : round
}

/** The street at `position` in each direction, also with a call at a site just before or after it. */
export function waysToServe(problem: StreetProblem, route: NumberedRoute, position: number): NumberedRoute[] {
  const street = route.stops[position]
  const others = [...(route.reversed ?? [])].filter((stop) => stop !== street)
  const directions = problem.customers[street].isOneWay ? [others] : [others, [...others, street]]
  return directions.flatMap((reversed) => {
    const way = { ...route, reversed: new Set(reversed) }
    return [...new Set([way, withSiteAfter(problem, way, position), withSiteAfter(problem, way, position - 1)])]
  })
}

/** The site that lies best on the way on. The route stays as it is where there is no street, or a site comes next. */
function withSiteAfter(problem: StreetProblem, route: NumberedRoute, position: number): NumberedRoute {
  const { customers, stations = [], travel } = problem
  const type = problem.vehicleTypes[route.vehicleType]
  const [street, next] = [route.stops[position], route.stops[position + 1]]
  if (!customers[street] || (next !== undefined && !customers[next])) return route
  const endsAt = (stop: number): number[] => endsOf(customers[stop], route.reversed?.has(stop) ?? false)
  const [from, to] = [endsAt(street)[1], next === undefined ? endDepotOf(type) : endsAt(next)[0]]
  const sites = stations
    .map(({ location }, index) => ({ location, stop: customers.length + index }))
    .filter(({ stop }) => !type.barred?.includes(stop))
  const [best] = least(
    sites,
    ({ location }) =>
      distanceBetween(travel, from, location) + (to === null ? 0 : distanceBetween(travel, location, to)),
    1,
  )
  return best ? { ...route, stops: route.stops.toSpliced(position + 1, 0, best.stop) } : route
}
