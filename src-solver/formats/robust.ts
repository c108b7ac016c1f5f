/** The two recipes by which Pessoa, Poss, Sadykov and Vanderbeck (2020, 6.1 and 6.2) make demands uncertain. */
import { totalLoad, worstExcess } from '../problem/loading.ts'
import type { Problem } from '../problem/problem.ts'
import type { Point } from './euclidean.ts'

/**
 * An order may be 30% larger, and so may three quarters of an average route's orders at once. The capacity is 30% of
 * the way from the least that `routes` vehicles need to the least that one fewer need. Loads count in tenths.
 */
export function robustByCardinality(problem: Problem, routes: number): Problem {
  const customers = problem.customers.map((one) => ({ ...one, demand: 10 * one.demand, excess: 3 * one.demand }))
  const robust = { ...problem, customers, uncertainty: { largeOrders: Math.floor((0.75 * customers.length) / routes) } }
  const [least, most] = [routes, routes - 1].map((vehicles) => leastCapacity(robust, vehicles))
  return { ...robust, vehicleTypes: problem.vehicleTypes.map((type) => ({ ...type, capacity: 7 * least + 3 * most })) }
}

/** The least whole capacity, in the file's units, at which first-fit decreasing needs no more vehicles. */
function leastCapacity(problem: Problem, vehicles: number): number {
  const { customers } = problem
  const orders = [...customers.keys()].sort((first, second) => customers[second].demand - customers[first].demand)
  // A packing at one capacity does not imply one at the next, so this cannot bisect.
  for (let capacity = Math.floor(totalLoad(problem, orders, 0) / vehicles / 10); ;) {
    const trips = Array.from({ length: vehicles }, (): number[] => [])
    let leastRefused = Infinity
    const fits = (trip: number[]): boolean => {
      const load = Math.ceil((totalLoad(problem, trip, 0) + worstExcess(problem, trip)) / 10)
      if (load > capacity) leastRefused = Math.min(leastRefused, load)
      return load <= capacity
    }
    if (orders.every((order) => trips.find((trip) => fits([...trip, order]))?.push(order))) return capacity
    capacity = leastRefused
  }
}

/**
 * An order is 0.9 to 1.1 times its demand and the capacity 1.2 times the file's. In each quadrant, three quarters of the
 * excess may come at once (Gounaris, Wiesemann and Floudas 2013). Loads count in twentieths.
 */
export function robustByZones(problem: Problem, points: readonly Point[]): Problem {
  const homes = problem.customers.map(({ location }) => points[location])
  const middle = (axis: 'x' | 'y'): number => {
    const values = homes.map((home) => home[axis])
    return (Math.min(...values) + Math.max(...values)) / 2
  }
  const centre = { x: middle('x'), y: middle('y') }
  const budgets = [0, 0, 0, 0]
  const customers = problem.customers.map((customer, index) => {
    const zone = Number(homes[index].x >= centre.x) + 2 * Number(homes[index].y >= centre.y)
    budgets[zone] += 3 * customer.demand
    return { ...customer, demand: 18 * customer.demand, excess: 4 * customer.demand, zone }
  })
  const vehicleTypes = problem.vehicleTypes.map((type) => ({ ...type, capacity: 24 * type.capacity }))
  return { ...problem, customers, vehicleTypes, uncertainty: { budgets } }
}
