/** What one direction's labels say of the cost of finishing a path in the other (Martinelli et al. 2014, 4.2.2). */
export class CompletionBounds {
  /** Per vertex, the rising levels at which the least cost falls, and those costs. */
  private readonly levels: number[][]
  private readonly costs: number[][]

  constructor(vertexCount: number) {
    this.levels = Array.from({ length: vertexCount }, () => [])
    this.costs = Array.from({ length: vertexCount }, () => [])
  }

  /** Levels must come in rising order. */
  record(vertex: number, level: number, cost: number): void {
    if (cost >= (this.costs[vertex].at(-1) ?? Infinity)) return
    this.levels[vertex].push(level)
    this.costs[vertex].push(cost)
  }

  /** For a label of the other direction at this level. */
  least(vertex: number, otherLevel: number): number {
    const levels = this.levels[vertex]
    let low = 0
    for (let high = levels.length; low < high;) {
      const middle = (low + high) >> 1
      if (levels[middle] + otherLevel <= 0) low = middle + 1
      else high = middle
    }
    return low === 0 ? Infinity : this.costs[vertex][low - 1]
  }
}
