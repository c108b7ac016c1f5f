// Where the settled labels of one vertex are kept.

/** The label that looks for others to dominate it. */
export interface Challenger {
  /** No dearer label dominates it. */
  readonly cost: number
  remembers(set: number): boolean
  /** Says whether this rival, along with those shown before, dominates it. */
  yieldsTo(rival: number): boolean
}

export interface Shelf {
  /** `key` lists the sets that the label remembers, always in the same order. */
  add(label: number, cost: number, key: () => readonly number[]): void
  defeats(challenger: Challenger): boolean
}

/** Newer labels have used more and so tend to be cheaper. They are tried first, until all the older ones are too dear. */
export class ListShelf implements Shelf {
  private readonly labels: number[] = []
  /** The least cost up to each place. */
  private readonly floors: number[] = []

  add(label: number, cost: number): void {
    this.labels.push(label)
    this.floors.push(Math.min(cost, this.floors.at(-1) ?? Infinity))
  }

  defeats(challenger: Challenger): boolean {
    const { labels, floors } = this
    for (let place = labels.length - 1; place >= 0 && floors[place] <= challenger.cost; place--)
      if (challenger.yieldsTo(labels[place])) return true
    return false
  }
}

/** Range (2013, 5.2): a label lies at the end of the branch that spells its key, so rivals lie on branches of subsets. */
export class PrefixTree implements Shelf {
  private readonly here: ListShelf = new ListShelf()
  private readonly sets: number[] = []
  private readonly children: PrefixTree[] = []
  /** The least cost here and below. */
  private floor: number = Infinity

  add(label: number, cost: number, key: () => readonly number[]): void {
    this.insert(label, cost, key(), 0)
  }

  defeats(challenger: Challenger): boolean {
    if (this.floor > challenger.cost) return false
    for (let branch = 0; branch < this.sets.length; branch++)
      if (challenger.remembers(this.sets[branch]) && this.children[branch].defeats(challenger)) return true
    return this.here.defeats(challenger)
  }

  private insert(label: number, cost: number, key: readonly number[], depth: number): void {
    this.floor = Math.min(this.floor, cost)
    if (depth === key.length) return this.here.add(label, cost)
    if (!this.sets.includes(key[depth])) {
      this.sets.push(key[depth])
      this.children.push(new PrefixTree())
    }
    this.children[this.sets.indexOf(key[depth])].insert(label, cost, key, depth + 1)
  }
}
