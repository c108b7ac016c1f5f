// A label is `width` words: the arc that made it, its parent, its resources, its memory, then its traits.
export const ARC = 0
export const PARENT = 1
export const LEVEL = 2
export const NONE = -1

const FIRST_CAPACITY = 256

/** Numbered labels in flat arrays, and a heap of those that wait, by level and then by cost. */
export class Labels {
  readonly width: number
  words: Int32Array
  costs: Float64Array = new Float64Array(FIRST_CAPACITY)
  private count: number = 0
  private readonly free: number[] = []
  private readonly heap: number[] = []

  constructor(width: number) {
    this.width = width
    this.words = new Int32Array(FIRST_CAPACITY * width)
  }

  get bytes(): number {
    return this.words.byteLength + 3 * this.costs.byteLength
  }

  /** It may replace `words` and `costs`. */
  create(): number {
    if (this.free.length === 0 && this.count === this.costs.length) {
      const { words, costs } = this
      this.words = new Int32Array(2 * words.length)
      this.costs = new Float64Array(2 * costs.length)
      this.words.set(words)
      this.costs.set(costs)
    }
    return this.free.pop() ?? this.count++
  }

  discard(label: number): void {
    this.free.push(label)
  }

  arcsOf(label: number): Int32Array {
    const { words, width } = this
    const arcs: number[] = []
    for (let at = label * width; words[at + PARENT] !== NONE; at = words[at + PARENT] * width)
      arcs.push(words[at + ARC])
    return Int32Array.from(arcs.reverse())
  }

  enqueue(label: number): void {
    const { heap } = this
    let place = heap.length
    for (; place > 0 && this.precedes(label, heap[(place - 1) >> 1]); place = (place - 1) >> 1)
      heap[place] = heap[(place - 1) >> 1]
    heap[place] = label
  }

  dequeue(): number {
    const { heap } = this
    const last = heap.pop() ?? NONE
    if (heap.length === 0) return last
    const first = heap[0]
    let place = 0
    for (let child = 1; child < heap.length; place = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1], heap[child])) child++
      if (!this.precedes(heap[child], last)) break
      heap[place] = heap[child]
    }
    heap[place] = last
    return first
  }

  private precedes(first: number, second: number): boolean {
    const lead = this.words[second * this.width + LEVEL] - this.words[first * this.width + LEVEL]
    return lead > 0 || (lead === 0 && this.costs[first] < this.costs[second])
  }
}

export function hasBit(words: Int32Array, at: number, bit: number): boolean {
  return (words[at + (bit >> 5)] & (1 << bit)) !== 0
}
