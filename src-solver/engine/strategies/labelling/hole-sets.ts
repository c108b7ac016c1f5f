// Dominance by several labels at once, for k-cycle elimination (Irnich and Villeneuve 2006, 6) and its combination with
// 2-loop elimination on a second family of tasks (Bode and Irnich, 2.3).
//
// A history is k + 1 words: the last k tasks of the first family, newest first, then the last of the second. A form is
// k + 1 words too: the next k tasks of the first family, then the next of the second. The hole set of a history is the
// continuations that it bars: the task that lies p back may not be among the next k − p, counting p from 0.
import { NONE } from './labels.ts'

/** The continuations that are open to one label and barred to every rival so far, as a union of forms. */
export class RunningHoleSet {
  private readonly length: number
  private readonly width: number
  /** Forms end to end, with {@link NONE} for any task. */
  private current: number[] = []
  private next: number[] = []
  private size: number = 0
  private nextSize: number = 0

  constructor(length: number) {
    this.length = length
    this.width = length + 1
  }

  get forms(): number[][] {
    const { width } = this
    return Array.from({ length: this.size / width }, (_, form) => this.current.slice(form * width, (form + 1) * width))
  }

  get isEmpty(): boolean {
    return this.size === 0
  }

  /** Back to all continuations. */
  reset(): void {
    for (this.size = 0; this.size < this.width; this.size++) this.current[this.size] = NONE
  }

  /** Intersects with the hole set of the history at `rival`, less that of the history at `own`. */
  intersect(words: Int32Array, rival: number, own: number): void {
    const { length, width, current } = this
    this.nextSize = 0
    for (let form = 0; form < this.size; form += width) {
      for (let place = 0; place < length; place++) {
        for (let back = 0; back < length - place; back++) {
          const task = words[rival + back]
          if (task === NONE || holds(words, own, length - place, task)) continue
          // A form with the same task in two places would be a cycle itself.
          const isFree = current[form + place] === NONE && !holds(current, form, length, task)
          if (isFree || current[form + place] === task) this.keep(form, place, task)
        }
      }
      const task = words[rival + length]
      const isOpen = current[form + length] === NONE || current[form + length] === task
      if (isOpen && task !== NONE && task !== words[own + length]) this.keep(form, length, task)
    }
    this.current = this.next
    this.next = current
    this.size = this.nextSize
  }

  /** Adds a form with one place filled, so that none includes another. */
  private keep(form: number, place: number, task: number): void {
    const { width, next } = this
    const added = this.nextSize
    for (let word = 0; word < width; word++) next[added + word] = word === place ? task : this.current[form + word]
    for (let other = 0; other < added; other += width) if (this.includes(other, added)) return
    this.nextSize = 0
    for (let other = 0; other <= added; other += width) {
      if (other < added && this.includes(added, other)) continue
      for (let word = 0; word < width; word++) next[this.nextSize++] = next[other + word]
    }
  }

  private includes(wider: number, narrower: number): boolean {
    const { next } = this
    for (let word = 0; word < this.width; word++)
      if (next[wider + word] !== NONE && next[wider + word] !== next[narrower + word]) return false
    return true
  }
}

export function holds(words: ArrayLike<number>, from: number, count: number, task: number): boolean {
  for (let word = from; word < from + count; word++) if (words[word] === task) return true
  return false
}
