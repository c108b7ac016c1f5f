// A tree of minimum cuts (Gomory and Hu 1961), built without contractions (Gusfield 1990).

export interface Edge {
  readonly ends: readonly [number, number]
  readonly weight: number
}

export interface Cut {
  /** By node, 1 on one side. */
  readonly side: Uint8Array
  readonly weight: number
}

const EMPTY = 1e-9

/** The cuts of the tree's edges. Between any two nodes, one of them is a minimum cut. */
export function treeCuts(nodeCount: number, edges: readonly Edge[]): Cut[] {
  const network = new Network(nodeCount, edges)
  const parents = new Int32Array(nodeCount)
  const weights = new Float64Array(nodeCount)
  for (let node = 1; node < nodeCount; node++) {
    const parent = parents[node]
    const { side, weight } = network.minimumCut(node, parent)
    weights[node] = weight
    for (let other = 1; other < nodeCount; other++) {
      if (other !== node && side[other] && parents[other] === parent) parents[other] = node
    }
    if (parent === 0 || !side[parents[parent]]) continue
    parents[node] = parents[parent]
    parents[parent] = node
    weights[node] = weights[parent]
    weights[parent] = weight
  }
  const cuts = Array.from(weights, (weight) => ({ side: new Uint8Array(nodeCount), weight }))
  for (let node = 1; node < nodeCount; node++) {
    for (let above = node; above !== 0; above = parents[above]) cuts[above].side[node] = 1
  }
  return cuts.slice(1)
}

/** Edge e is the arcs 2e and 2e + 1. */
class Network {
  private readonly heads: readonly number[]
  private readonly capacities: Float64Array
  private readonly leaving: readonly number[][]

  constructor(nodeCount: number, edges: readonly Edge[]) {
    this.heads = edges.flatMap(({ ends }) => ends)
    this.capacities = Float64Array.from(this.heads, (_, arc) => edges[arc >> 1].weight)
    this.leaving = Array.from({ length: nodeCount }, () => [])
    this.heads.forEach((head, arc) => this.leaving[head].push(arc ^ 1))
  }

  /** By shortest augmenting paths. The side is the least one around the source. */
  minimumCut(source: number, sink: number): Cut {
    const { heads, leaving } = this
    const room = this.capacities.slice()
    const side = new Uint8Array(leaving.length)
    const arcInto = new Int32Array(leaving.length)
    for (let weight = 0; ;) {
      side.fill(0)[source] = 1
      const reached = [source]
      for (let next = 0; next < reached.length && !side[sink]; next++) {
        for (const arc of leaving[reached[next]]) {
          if (side[heads[arc]] || room[arc] <= EMPTY) continue
          side[heads[arc]] = 1
          arcInto[heads[arc]] = arc
          reached.push(heads[arc])
        }
      }
      if (!side[sink]) return { side, weight }
      const path: number[] = []
      for (let node = sink; node !== source; node = heads[arcInto[node] ^ 1]) path.push(arcInto[node])
      const flow = Math.min(...path.map((arc) => room[arc]))
      for (const arc of path) {
        room[arc] -= flow
        room[arc ^ 1] += flow
      }
      weight += flow
    }
  }
}
