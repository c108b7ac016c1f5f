// The dense inverse of a basis, and the program's columns beside it, in the memory of a kernel of their own.
import { instantiateKernel, type KernelExports } from '../../pricing/kernel-host.ts'
import { ENTRY_BYTES, ENTRY_ROW } from '../../pricing/kernel/layout.ts'
import { createSharedKernel } from '../../pricing/mailbox.ts'
import type { Variable } from './program.ts'

/** A pivot takes the square of the rows, so beyond this many a sparse factorisation is quicker. */
export const MOST_ROWS = 600

export class Inverse {
  /** By position: the last column transformed. */
  image: Float64Array = new Float64Array()
  /** By position: the squares of the lengths of the rows, as last measured. */
  rowLengths: Float64Array = new Float64Array()
  /** By row, two vectors for {@link multiply}. */
  pairs: Float64Array = new Float64Array()
  /** By variable, its two products. */
  products: Float64Array = new Float64Array()
  /** By variable; those at 0 are not multiplied. */
  wanted: Int8Array = new Int8Array()
  /** The multiplications and additions so far. */
  steps: number = 0
  private readonly memory: WebAssembly.Memory = createSharedKernel().memory
  private readonly calls: KernelExports = instantiateKernel(this.memory)
  private variables: readonly Variable[] = []
  private cells: Float64Array = new Float64Array()
  private starts: Int32Array = new Int32Array()
  private size: number = 0
  /** Of one column of the inverse. */
  private bytes: number = 0

  /** With the same rows as before, the inverse survives, and columns that are in place are not written again. */
  load(size: number, variables: readonly Variable[], hasSameRows: boolean): void {
    const { calls } = this
    const count = variables.length
    const bytes = 32 * Math.ceil(size / 4)
    let kept = 0
    while (hasSameRows && kept < count && variables[kept] === this.variables[kept]) kept++
    const addresses = this.starts.slice(0, kept + 1)
    const entryCount = variables.reduce((sum, { entries }) => sum + ((entries.rows.length + 1) & ~1), 0)
    calls.rewind(0)
    const sizes = [
      bytes ** 2 / 8,
      bytes,
      bytes,
      2 * bytes,
      ENTRY_BYTES * entryCount,
      16 * count,
      2 * count,
      4 * count + 4,
    ]
    const [cells, image, lengths, pairs, first, products, wanted, starts] = sizes.map((each) => calls.allocate(each))
    const { buffer } = this.memory
    this.size = size
    this.bytes = bytes
    this.variables = variables
    this.cells = new Float64Array(buffer, cells, bytes ** 2 / 64)
    this.image = new Float64Array(buffer, image, bytes / 8).fill(0)
    this.rowLengths = new Float64Array(buffer, lengths, bytes / 8)
    this.pairs = new Float64Array(buffer, pairs, 2 * size).fill(0)
    this.products = new Float64Array(buffer, products, 2 * count)
    this.wanted = new Int8Array(buffer, wanted, count)
    new Int8Array(buffer, wanted + count, count).fill(1)
    this.starts = new Int32Array(buffer, starts, count + 1)
    this.starts.set(kept > 0 ? addresses : [first])
    this.writeColumns(kept)
  }

  /** The inverse of the basis of all rows' activities. */
  clear(): void {
    this.cells.fill(0)
    for (let row = 0; row < this.size; row++) this.cells[row * (this.bytes / 8 + 1)] = -1
  }

  /** Writes a variable's {@link image}, and returns the square of its length. */
  transform(variable: number): number {
    const { starts, bytes } = this
    this.steps += ((starts[variable + 1] - starts[variable]) / ENTRY_BYTES) * this.size
    return this.calls.transform(
      this.cells.byteOffset,
      bytes,
      starts[variable],
      starts[variable + 1],
      this.image.byteOffset,
    )
  }

  /** Writes the inverse times a vector by row to {@link image}. */
  solve(vector: Float64Array): void {
    const { bytes, calls, cells, image } = this
    image.fill(0)
    for (let row = 0; row < this.size; row++)
      if (vector[row] !== 0) calls.addMultiple(image.byteOffset, cells.byteOffset + row * bytes, bytes, vector[row])
    this.steps += this.size ** 2
  }

  /** Adds {@link image} times the inverse to a vector by row. */
  addTransposed(vector: Float64Array): void {
    const { bytes, calls, cells, image } = this
    for (let row = 0; row < this.size; row++)
      vector[row] += calls.dot(cells.byteOffset + row * bytes, image.byteOffset, bytes)
    this.steps += this.size ** 2
  }

  /** Writes one position's row of the inverse to the first of the {@link pairs}. */
  readRow(position: number): void {
    const { cells, pairs, size } = this
    for (let row = 0, stride = this.bytes / 8; row < size; row++) pairs[2 * row] = cells[row * stride + position]
  }

  multiply(which: 'wanted' | 'all' = 'wanted'): void {
    const { starts, wanted, pairs, products } = this
    const flags = wanted.byteOffset + (which === 'all' ? wanted.length : 0)
    this.calls.multiply(starts.byteOffset, wanted.length, flags, pairs.byteOffset, products.byteOffset)
    this.steps += (starts[wanted.length] - starts[0]) / 4
  }

  measureRows(): void {
    this.calls.measureRows(this.cells.byteOffset, this.bytes, this.size, this.rowLengths.byteOffset)
    this.steps += this.size ** 2
  }

  /** Brings the variable transformed last into a position, and updates what one of the methods needs; see the kernel. */
  pivot(position: number, method: 'primal' | 'dual' | 'none'): void {
    const { calls, bytes } = this
    const [cells, image] = [this.cells.byteOffset, this.image.byteOffset]
    if (method === 'primal') calls.pivotPrimal(cells, bytes, position, image, this.pairs.byteOffset)
    else if (method === 'dual') calls.pivotDual(cells, bytes, position, image, this.rowLengths.byteOffset)
    else calls.pivot(cells, bytes, this.size, position, image)
    this.steps += (method === 'none' ? 0.3 : 1.5) * this.size ** 2
  }

  private writeColumns(first: number): void {
    const { variables } = this
    const [doubles, words] = [new Float64Array(this.memory.buffer), new Int32Array(this.memory.buffer)]
    let address = this.starts[first]
    for (let variable = first; variable < variables.length; variable++) {
      const { rows, values } = variables[variable].entries
      this.starts[variable] = address
      for (let entry = 0; entry < rows.length || entry % 2 === 1; entry++, address += ENTRY_BYTES) {
        doubles[address >> 3] = entry < rows.length ? values[entry] : 0
        words[(address + ENTRY_ROW) >> 2] = entry < rows.length ? rows[entry] : 0
      }
    }
    this.starts[variables.length] = address
    this.steps += address - this.starts[first]
  }
}
