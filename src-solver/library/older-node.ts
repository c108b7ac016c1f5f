// The library runs in its user's Node, which may be 20. This adds the standard methods that the code uses and that
// Node 20 lacks, and changes nothing where they exist. Every entry and worker of the library imports it first.

type Visit<Result> = (item: unknown, index: number) => Result
type Items = Iterable<unknown>
type AnySet = ReadonlySet<unknown>

function supply(owner: object, methods: object): void {
  for (const [name, value] of Object.entries(methods))
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true })
}

function* numbered(items: Items): Generator<[unknown, number]> {
  let index = 0
  for (const item of items) yield [item, index++]
}

function groupBy(items: Items, keyOf: Visit<unknown>): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>()
  for (const [item, index] of numbered(items)) {
    const key = keyOf(item, index)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}

supply(Map, { groupBy })
supply(Object, {
  groupBy: (items: Items, keyOf: Visit<PropertyKey>): object => {
    const groups = groupBy(items, (item, index) => String(keyOf(item, index)))
    return Object.setPrototypeOf(Object.fromEntries(groups), null)
  },
})
supply(Promise, {
  withResolvers(): object {
    const settlers = {}
    const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }))
    return { promise, ...settlers }
  },
})
supply(Set.prototype, {
  union(this: AnySet, other: AnySet): AnySet {
    return new Set([...this, ...other.keys()])
  },
  intersection(this: AnySet, other: AnySet): AnySet {
    return new Set([...this].filter((item) => other.has(item)))
  },
  difference(this: AnySet, other: AnySet): AnySet {
    return new Set([...this].filter((item) => !other.has(item)))
  },
  symmetricDifference(this: AnySet, other: AnySet): AnySet {
    return new Set([...this, ...other.keys()].filter((item) => this.has(item) !== other.has(item)))
  },
  isSubsetOf(this: AnySet, other: AnySet): boolean {
    return [...this].every((item) => other.has(item))
  },
  isSupersetOf(this: AnySet, other: AnySet): boolean {
    return [...other.keys()].every((item) => this.has(item))
  },
  isDisjointFrom(this: AnySet, other: AnySet): boolean {
    return ![...this].some((item) => other.has(item))
  },
})
supply(Object.getPrototypeOf(Object.getPrototypeOf([].values())), {
  *map(this: Items, change: Visit<unknown>): Items {
    for (const [item, index] of numbered(this)) yield change(item, index)
  },
  *flatMap(this: Items, expand: Visit<Items>): Items {
    for (const [item, index] of numbered(this)) yield* expand(item, index)
  },
  *filter(this: Items, isKept: Visit<unknown>): Items {
    for (const [item, index] of numbered(this)) if (isKept(item, index)) yield item
  },
  *take(this: Items, count: number): Items {
    if (count < 1) return
    for (const [item, index] of numbered(this)) {
      yield item
      if (index + 2 > count) return
    }
  },
  *drop(this: Items, count: number): Items {
    for (const [item, index] of numbered(this)) if (index + 1 > count) yield item
  },
  find(this: Items, isWanted: Visit<unknown>): unknown {
    for (const [item, index] of numbered(this)) if (isWanted(item, index)) return item
  },
  some(this: Items, holds: Visit<unknown>): boolean {
    for (const [item, index] of numbered(this)) if (holds(item, index)) return true
    return false
  },
  every(this: Items, holds: Visit<unknown>): boolean {
    for (const [item, index] of numbered(this)) if (!holds(item, index)) return false
    return true
  },
  forEach(this: Items, visit: Visit<void>): void {
    for (const [item, index] of numbered(this)) visit(item, index)
  },
  reduce(this: Items, ...rest: Parameters<unknown[]['reduce']>): unknown {
    return [...this].reduce(...rest)
  },
  toArray(this: Items): unknown[] {
    return [...this]
  },
})

export {}
