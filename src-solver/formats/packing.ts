import type { PackingProblem } from '../applications/problems/packing.ts'
import type { Benchmark } from './benchmark.ts'
import { FormatError } from './format-error.ts'
import type { Line } from './lines.ts'
import { NumberQueue } from './number-queue.ts'

const MOST_ITEMS = 100_000

/** As in BPPLIB: the number of items, the capacity, the weights. */
export function readBinPacking(lines: readonly Line[]): Benchmark<PackingProblem> {
  const numbers = new NumberQueue(lines)
  const count = numbers.takeCount('number of items')
  const capacities = numbers.take(1, 'capacity')
  const rows = numbers.takeTable(count, 1, 'weight').map(([weight]) => [weight, 1])
  numbers.requireEnd()
  return toBenchmark(capacities, rows)
}

/** The dimensions, the capacities, the number of sorts of item, and for each its sizes and how many there are. */
export function readVectorPacking(lines: readonly Line[]): Benchmark<PackingProblem> {
  const numbers = new NumberQueue(lines)
  const capacities = numbers.take(numbers.takeCount('number of dimensions'), 'capacity')
  const rows = numbers.takeTable(numbers.takeCount('number of items'), capacities.length + 1, 'size or count')
  numbers.requireEnd()
  return toBenchmark(capacities, rows)
}

/** Each row ends with its number of copies, which all keep the row's number. */
function toBenchmark(capacities: readonly number[], rows: readonly number[][]): Benchmark<PackingProblem> {
  const count = rows.reduce((sum, row) => sum + row[capacities.length], 0)
  if (count > MOST_ITEMS) throw new FormatError(null, `The file has ${count} items.`, `Use at most ${MOST_ITEMS}.`)
  const rowOf = rows.flatMap((row, index) => new Array<number>(row[capacities.length]).fill(index))
  return {
    problem: { kind: 'packing', capacities, sizes: rowOf.map((row) => rows[row].slice(0, -1)) },
    costScale: 1,
    describe: ({ bins }) => ({
      routes: bins.map((items, bin) => ({
        vehicle: '1',
        label: `Bin ${bin + 1}`,
        stops: items.map((item) => rowOf[item] + 1),
      })),
    }),
  }
}
