/** Li and Lim's (2003) pickups and deliveries. Distances are not rounded, and fewest routes come first. */
import type { Customer } from '../problem/problem.ts'
import type { Pair, PairsProblem } from '../variants/pairs/problem.ts'
import type { Benchmark } from './benchmark.ts'
import { euclideanTravel, readPoint, unrounded } from './euclidean.ts'
import { FormatError } from './format-error.ts'
import { depotAt, vehicleType, withFewestRoutesFirst } from './instance.ts'
import { columnsOf, type Line, readNumber, readQuantity, requireNumbered, wordsOf } from './lines.ts'
import type { ReadOptions } from './options.ts'
import { applyRecipe } from './recipes.ts'
import { routingBenchmark } from './routing-benchmark.ts'

const HEADER = ['number of vehicles', 'capacity', 'speed']
const COLUMNS = ['number', 'x', 'y', 'demand', 'ready time', 'due date', 'service time', 'pickup', 'delivery']

interface Task {
  readonly line: Line
  readonly customer: Customer
  /** The numbers of the tasks before and after it in its pair, or 0. */
  readonly pickup: number
  readonly delivery: number
}

export function looksLikeLiLim([header, depot]: readonly Line[]): boolean {
  const isNumeric = (line: Line | undefined, columns: readonly string[]): boolean =>
    line !== undefined && wordsOf(line).length === columns.length && !/[a-z]/i.test(line.text)
  return isNumeric(header, HEADER) && isNumeric(depot, COLUMNS)
}

export function readLiLim([header, ...lines]: readonly Line[], options: ReadOptions): Benchmark<PairsProblem> {
  const [count, capacity, speed] = columnsOf(header, HEADER)
  // Some copies of the set give the speed as 0. All take time to equal distance.
  if (![0, 1].includes(readNumber(header, speed, 'speed')))
    throw new FormatError(header.number, `The speed is ${speed}.`, 'Write 1, and scale the times to match.')
  if (lines.length === 0) throw new FormatError(header.number, 'No depot follows the first line.', 'Add its row.')
  const rows = lines.map((line) => columnsOf(line, COLUMNS))
  const points = rows.map(([, x, y], index) => readPoint(lines[index], x, y))
  const latestTime = rows.reduce((most, row, index) => Math.max(most, readNumber(lines[index], row[5], 'due date')), 0)
  const metric = unrounded(points, latestTime)
  const { scale } = metric
  const tasks = lines.map((line, location) => readTask(line, location, scale))
  const pairs = pairsOf(tasks)
  const [depot, ...customers] = tasks.map(({ customer }) => customer)
  const fleet = vehicleType({
    count: readQuantity(header, count, 'number of vehicles'),
    capacity: readQuantity(header, capacity, 'capacity'),
  })
  const travel = euclideanTravel(points, metric)
  const plain = { travel, depots: [depotAt(depot)], customers, vehicleTypes: [fleet], serve: 'all' } as const
  const instance = withFewestRoutesFirst(applyRecipe({ problem: plain, costScale: scale, timeScale: scale }, options))
  return { ...routingBenchmark(instance), problem: { ...instance.problem, kind: 'pairs', pairs } }
}

function readTask(line: Line, location: number, scale: number): Task {
  const [number, , , demand, ready, due, service, ...partners] = columnsOf(line, COLUMNS)
  requireNumbered(line, number, 'task', location)
  const [pickup, delivery] = partners.map((word, end) => readQuantity(line, word, end === 0 ? 'pickup' : 'delivery'))
  const change = readNumber(line, demand, 'demand')
  const customer = {
    location,
    demand: readQuantity(line, demand.replace(/^-/, ''), 'demand'),
    isPickup: delivery > 0,
    earliest: readQuantity(line, ready, 'ready time', scale),
    latest: readQuantity(line, due, 'due date', scale),
    service: readQuantity(line, service, 'service time', scale),
  }
  const refuse = (fault: string, remedy: string): never => {
    throw new FormatError(line.number, fault, remedy)
  }
  if (location === 0) {
    if (customer.demand + customer.service + pickup + delivery > 0)
      refuse('The depot has a demand, a service time or a partner.', 'Set them all to 0.')
  } else if (pickup > 0 === delivery > 0) {
    refuse(`Task ${location} must name either its pickup or its delivery.`, 'Write 0 for the other.')
  } else if (customer.isPickup ? change < 0 : change > 0) {
    refuse(`The demand ${demand} has the wrong sign.`, 'Make it positive at a pickup and negative at a delivery.')
  }
  return { line, customer, pickup, delivery }
}

function pairsOf(tasks: readonly Task[]): Pair[] {
  return tasks.flatMap(({ line, customer, pickup, delivery }, number) => {
    if (number === 0) return []
    const named = pickup + delivery
    const partner: Task | undefined = tasks[named]
    if (!partner) throw new FormatError(line.number, `There is no task ${named}.`, 'Add it, or correct the number.')
    if ((delivery > 0 ? partner.pickup : partner.delivery) !== number)
      throw new FormatError(line.number, `Task ${named} does not name task ${number} back.`, 'Make the two agree.')
    if (partner.customer.demand !== customer.demand)
      throw new FormatError(line.number, `Tasks ${number} and ${named} differ in size.`, 'Make their demands cancel.')
    return delivery > 0 ? [{ pickup: number - 1, delivery: delivery - 1 }] : []
  })
}
