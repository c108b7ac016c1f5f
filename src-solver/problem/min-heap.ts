/** A binary heap of whole numbers by whole keys. An item may be in it several times. */
export class MinHeap {
  size = 0
  /** Key and item in turn, so that a comparison and a move touch one line of cache. */
  #entries = new Int32Array(256)

  get leastKey(): number {
    return this.#entries[0]
  }

  push(key: number, item: number): void {
    if (2 * this.size === this.#entries.length) {
      const larger = new Int32Array(4 * this.size)
      larger.set(this.#entries)
      this.#entries = larger
    }
    const entries = this.#entries
    let at = this.size++
    while (at > 0) {
      const parent = (at - 1) >> 1
      if (entries[2 * parent] <= key) break
      entries[2 * at] = entries[2 * parent]
      entries[2 * at + 1] = entries[2 * parent + 1]
      at = parent
    }
    entries[2 * at] = key
    entries[2 * at + 1] = item
  }

  pop(): number {
    const entries = this.#entries
    const least = entries[1]
    const size = --this.size
    const key = entries[2 * size]
    let at = 0
    for (let child = 1; child < size; child = 2 * at + 1) {
      // The entry beyond the last is the one being moved, and choosing it ends the loop.
      child += +(entries[2 * child + 2] < entries[2 * child])
      if (entries[2 * child] >= key) break
      entries[2 * at] = entries[2 * child]
      entries[2 * at + 1] = entries[2 * child + 1]
      at = child
    }
    entries[2 * at] = key
    entries[2 * at + 1] = entries[2 * size + 1]
    return least
  }
}
