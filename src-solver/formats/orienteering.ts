// Team orienteering (Chao, Golden and Wasil 1996): customers, vehicles, the length limit, then `x y profit` from the
// start to the end. The original files name the three figures n, m and tmax, and count the start and the end in n.
import type { OrienteeringProblem } from '../applications/problems/selection.ts'
import { LARGEST_QUANTITY } from '../problem/units.ts'
import type { Benchmark } from './benchmark.ts'
import { readPoint } from './euclidean.ts'
import { FormatError } from './format-error.ts'
import { columnsOf, type Line, LineQueue, readQuantity } from './lines.ts'
import type { ReadOptions } from './options.ts'

const SCALES = [1e6, 1e5, 1e4, 1e3, 100, 10]
const MOST_CUSTOMERS = 5000

export function readOrienteering(lines: readonly Line[], options: ReadOptions): Benchmark<OrienteeringProblem> {
  const queue = new LineQueue(lines)
  const head = queue.take(3, 'customers, vehicles and length limit')
  const [count, fleet, limit] = head.map(({ text }) => text.replace(/^(n|m|tmax)\s+/, ''))
  const customers = Math.max(0, readQuantity(head[0], count, 'number of customers') - (count === head[0].text ? 0 : 2))
  if (customers > MOST_CUSTOMERS)
    throw new FormatError(head[0].number, `The file has ${customers} customers.`, `Use at most ${MOST_CUSTOMERS}.`)
  const vehicles = readQuantity(head[1], fleet, 'number of vehicles')
  const scale = SCALES.find((candidate) => candidate * Number(limit) < LARGEST_QUANTITY) ?? 1
  const longest = readQuantity(head[2], limit, 'length limit', scale)
  const places = queue.take(customers + 2, 'places').map((line) => {
    const [x, y, profit] = columnsOf(line, ['x', 'y', 'profit'])
    return { ...readPoint(line, x, y), profit: readQuantity(line, profit, 'profit') }
  })
  queue.requireEnd()

  const between = places.slice(1, -1)
  const profits = between.map(({ profit }) => profit)
  // Rounding down loses no route that fits, so the bound holds for the true lengths.
  const distances = [places[0], ...between].map((from) =>
    [places[customers + 1], ...between].map((to) =>
      Math.min(longest + 1, Math.floor(scale * Math.hypot(from.x - to.x, from.y - to.y))),
    ),
  )
  return {
    problem: { kind: 'orienteering', distances, profits, vehicles: options.vehicles ?? vehicles, longest },
    costScale: 1,
    totalProfit: profits.reduce((sum, profit) => sum + profit, 0),
    describe({ routes }) {
      const served = new Set(routes.flat())
      return {
        routes: routes.map((route) => ({ vehicle: '1', stops: route.map((customer) => customer + 1) })),
        unserved: profits.flatMap((profit, customer) =>
          served.has(customer)
            ? []
            : { id: String(customer + 1), kind: 'optional', reason: `Its profit of ${profit} is lost.` },
        ),
      }
    },
  }
}
