import type { Draft, Moves, Tools } from '../../variants/annealing.ts'
import { BLINK, insertionOrder, nearestOrders, removeStrings } from '../../variants/ruin.ts'
import type { SelectionPlan, SelectionProblem } from '../problems/selection.ts'
import { Fine } from './fine.ts'

interface Tour {
  readonly stops: readonly number[]
  readonly length: number
  readonly load: number
}

interface Choice extends Draft {
  readonly tours: readonly Tour[]
}

const DEPOT = -1
const MEAN_REMOVED = 6
/** Of the customers left out, so many near the ruin are tried, and so many from anywhere. */
const TRIED = { near: 12, anywhere: 3 }
/** The chances, one for each move, to take a customer at a loss: a cluster may pay where none of its members does. */
const DARING = [0, 0.3, 1]

/** Removes strings of customers, and inserts them and some of those left out where they add least distance. */
export function selectionMoves(problem: SelectionProblem): Moves<SelectionPlan, Choice> {
  const { distances, profits, vehicles, loads } = problem
  const customers = [...profits.keys()]
  const longest = problem.kind === 'orienteering' ? problem.longest : Infinity
  const levels = problem.kind === 'service-levels' ? problem.levels : []
  // In orienteering, distance only breaks ties, in favour of room for more.
  const distanceCost = longest < Infinity ? 1 / (vehicles * longest + 1) : 1
  const leg = (from: number = DEPOT, to: number = DEPOT): number => distances[from + 1][to + 1]
  const demandOf = (customer: number): number => loads?.demands[customer] ?? 0
  const sumOver = (some: readonly number[], amount: (customer: number, position: number) => number): number =>
    some.reduce((sum, customer, position) => sum + amount(customer, position), 0)
  const totalProfit = sumOver(customers, (customer) => profits[customer])
  const stake =
    (totalProfit + distanceCost * sumOver(customers, (customer) => leg(DEPOT, customer))) / (profits.length || 1)
  const around = nearestOrders(profits.length, leg)
  const fine = new Fine(stake)

  const toTour = (stops: readonly number[]): Tour => ({
    stops,
    length: stops.length > 0 ? leg(DEPOT, stops[0]) + sumOver(stops, (stop, at) => leg(stop, stops[at + 1])) : 0,
    load: sumOver(stops, demandOf),
  })
  const shortfallsOf = (served: readonly number[]): number[] =>
    levels.map(({ weights, least }) => least - sumOver(served, (customer) => weights[customer]))

  function toChoice(all: readonly Tour[]): Choice {
    const tours = all.filter(({ stops }) => stops.length > 0)
    const served = tours.flatMap(({ stops }) => stops)
    const distance = tours.reduce((sum, { length }) => sum + length, 0)
    const cost = totalProfit - sumOver(served, (customer) => profits[customer]) + distanceCost * distance
    return fine.charge(
      { tours },
      cost,
      sumOver(shortfallsOf(served), (shortfall) => Math.max(0, shortfall)),
    )
  }

  function insert(kept: readonly Tour[], tried: readonly number[], { random, meter }: Tools): Choice {
    const tours = kept.filter(({ stops }) => stops.length > 0)
    const shortfalls = shortfallsOf(tours.flatMap(({ stops }) => stops))
    const daring = DARING[random.below(DARING.length)]
    for (const customer of insertionOrder(
      tried,
      random,
      (it) => profits[it],
      (it) => leg(DEPOT, it),
    )) {
      if (tours.length < vehicles && tours.at(-1)?.stops.length !== 0) tours.push(toTour([]))
      let best = { tour: -1, position: 0, detour: Infinity }
      tours.forEach(({ stops, length, load }, tour) => {
        if (loads && load + demandOf(customer) > loads.capacity) return
        meter.work += stops.length + 1
        for (let position = 0; position <= stops.length; position++) {
          const [before, after] = [
            position > 0 ? stops[position - 1] : DEPOT,
            position < stops.length ? stops[position] : DEPOT,
          ]
          const detour = leg(before, customer) + leg(customer, after) - (stops.length > 0 ? leg(before, after) : 0)
          if (detour < best.detour && length + detour <= longest && !random.chance(BLINK))
            best = { tour, position, detour }
        }
      })
      const relief = sumOver(shortfalls, (short, level) =>
        Math.max(0, Math.min(short, levels[level].weights[customer])),
      )
      const pays = profits[customer] + fine.of(relief) > distanceCost * best.detour
      if (best.tour < 0 || !(pays || random.chance(daring))) continue
      tours[best.tour] = toTour(tours[best.tour].stops.toSpliced(best.position, 0, customer))
      levels.forEach(({ weights }, level) => (shortfalls[level] -= weights[customer]))
    }
    return toChoice(tours)
  }

  return {
    size: profits.length,
    serve: 'all',
    legCost: stake,
    construct: (tools) => insert([], customers, tools),
    change(draft, tools) {
      const { random } = tools
      fine.follow(draft)
      const routes = draft.tours.map(({ stops }) => stops)
      const served = new Set(routes.flat())
      const near = around(random.below(profits.length))
      const { kept, removed } = removeStrings(routes, (stop) => stop, near, random, MEAN_REMOVED)
      const anywhere = Array.from({ length: TRIED.anywhere }, () => random.below(profits.length))
      const others = [...new Set([...anywhere, ...near])].filter((customer) => !served.has(customer))
      const tours = draft.tours.map((tour, index) => (kept.has(index) ? toTour(kept.get(index) ?? []) : tour))
      const choice = insert(tours, [...removed, ...others.slice(0, TRIED.anywhere + TRIED.near)], tools)
      tools.meter.work += 4 * profits.length
      return choice.tours.every(({ length }) => length <= longest) ? choice : null
    },
    fromPlan: ({ routes }) => toChoice(routes.map(toTour)),
    toPlan: ({ tours }) => ({ routes: tours.map(({ stops }) => stops) }),
  }
}
