export interface Link {
  readonly tail: number
  readonly head: number
}

/** Per vertex, its strongly connected component (Kosaraju). Links lead only to the same or a later one. */
export function componentsOf(vertexCount: number, links: readonly Link[]): Int32Array {
  const ahead = Array.from({ length: vertexCount }, (): number[] => [])
  const behind = Array.from({ length: vertexCount }, (): number[] => [])
  for (const { tail, head } of links) {
    ahead[tail].push(head)
    behind[head].push(tail)
  }
  const finished: number[] = []
  const isSeen = new Uint8Array(vertexCount)
  for (let root = 0; root < vertexCount; root++) {
    for (const trail = isSeen[root] ? [] : [root]; trail.length > 0;) {
      const vertex = trail[trail.length - 1]
      isSeen[vertex] = 1
      const next = ahead[vertex].pop()
      if (next === undefined) finished.push(trail.pop() as number)
      else if (!isSeen[next]) trail.push(next)
    }
  }
  const components = new Int32Array(vertexCount).fill(-1)
  finished.reverse().forEach((root, component) => {
    for (const waiting = [root]; waiting.length > 0;) {
      const vertex = waiting.pop() as number
      if (components[vertex] >= 0) continue
      components[vertex] = component
      for (const earlier of behind[vertex]) if (components[earlier] < 0) waiting.push(earlier)
    }
  })
  return components
}

/** Those of the links that lie on a cycle made of such links. */
export function onCycles<Some extends Link>(vertexCount: number, links: readonly Some[]): Some[] {
  const components = componentsOf(vertexCount, links)
  return links.filter(({ tail, head }) => components[tail] === components[head])
}
