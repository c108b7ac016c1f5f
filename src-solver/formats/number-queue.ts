import { FormatError } from './format-error.ts'
import { type Line, readQuantity, wordsOf } from './lines.ts'

/** Hands out the whole numbers of a file in which line breaks mean nothing. */
export class NumberQueue {
  private readonly words: readonly { readonly line: Line; readonly word: string }[]
  private next = 0

  constructor(lines: readonly Line[]) {
    this.words = lines.flatMap((line) => wordsOf(line).map((word) => ({ line, word })))
  }

  take(count: number, what: string): number[] {
    const taken = this.words.slice(this.next, this.next + count)
    this.next += count
    const numbers = taken.map(({ line, word }) => readQuantity(line, word, what))
    if (taken.length === count) return numbers
    const fault = `The file ends where a ${what} should follow.`
    throw new FormatError(this.words.at(-1)?.line.number ?? null, fault, 'Add the rest, or choose another format.')
  }

  takeCount(what: string): number {
    const [count] = this.take(1, what)
    if (count === 0)
      throw new FormatError(this.words[this.next - 1].line.number, `The ${what} is 0.`, 'Give at least 1.')
    return count
  }

  takeTable(rows: number, columns: number, what: string): number[][] {
    const numbers = this.take(rows * columns, what)
    return Array.from({ length: rows }, (_, row) => numbers.slice(row * columns, (row + 1) * columns))
  }

  requireEnd(): void {
    const extra = this.words[this.next]
    if (extra) throw new FormatError(extra.line.number, 'Here is a number too many.', 'Check the counts above it.')
  }
}
