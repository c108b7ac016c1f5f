import { type Draft, requireOrdered } from './draft.ts'
import {
  LARGEST_LEVEL,
  ModelError,
  refuse,
  requireList,
  requireNumber,
  requireOptions,
  requirePart,
  requireWhole,
} from './faults.ts'
import type { Arc, Limits, Path, Variable, Vertex, VisitSet } from './types.ts'

export interface GraphOptions {
  readonly name?: string
  /**
   * A resource starts at `lower`, 0 by default. An arc adds its consumption, the level is raised to the lower limit of
   * the vertex reached, and it may not pass the upper one. Put the tightest first; that one may never fall.
   */
  readonly resources?: readonly { readonly lower?: number; readonly upper: number }[]
  /** Paid once by every path. */
  readonly pathCost?: number
  readonly leastPaths?: number
  /** It may be left out if every path visits a packing set. */
  readonly mostPaths?: number
}

export interface VertexOptions {
  readonly name?: string
  readonly set?: VisitSet
  /** By resource, narrower limits than the graph's. */
  readonly limits?: readonly Limits[]
  /** A token, numbered from 0. A path opens one only while it is closed, and must close it before the sink. */
  readonly opens?: number
  readonly closes?: number
}

export interface ArcOptions {
  readonly cost?: number
  /** By resource, a whole number. What is left out is 0. */
  readonly consumes?: readonly number[]
  /** Each use of the arc adds 1 to these counters. */
  readonly counts?: readonly Variable[]
  /** Using the arc is a visit to this set. */
  readonly set?: VisitSet
}

/** @internal */
export interface VertexData {
  readonly set: VisitSet | undefined
  readonly limits: readonly Required<Limits>[]
  readonly opens: number
  readonly closes: number
}

/** @internal */
export interface ArcData {
  readonly cost: number
  readonly consumes: readonly number[]
  readonly counts: readonly number[]
}

const NO_TOKEN = -1
const MOST_TOKENS = 10_000

/** The paths that a solution may use, from `source` to `sink`. `Model.addGraph` makes one. */
export class Graph {
  readonly index: number
  readonly name: string
  readonly source: Vertex
  readonly sink: Vertex
  /** How many paths of this graph a solution has. */
  readonly paths: Variable
  /** @internal */
  readonly data: Required<Pick<GraphOptions, 'pathCost' | 'leastPaths' | 'mostPaths'>> & {
    readonly resources: readonly Required<Limits>[]
    readonly vertices: Vertex[]
    readonly ofVertices: VertexData[]
    readonly arcs: Arc[]
    readonly ofArcs: ArcData[]
    /** By the vertex that they leave. */
    readonly leaving: Arc[][]
  }
  private readonly draft: Draft

  /** @internal */
  constructor(draft: Draft, options: GraphOptions) {
    this.draft = draft
    this.index = draft.graphs.length
    const name = (this.name = options?.name ?? `graph ${this.index}`)
    requireOptions(name, options, ['name', 'resources', 'pathCost', 'leastPaths', 'mostPaths'])
    const { resources = [], pathCost = 0, leastPaths = 0, mostPaths = Infinity } = options
    this.data = {
      resources: requireList(`${name}: resources`, resources).map((limits, resource) =>
        requireLevels(`${name}: resources[${resource}]`, limits, { lower: 0 }),
      ),
      pathCost: requireNumber(`${name}: pathCost`, pathCost),
      mostPaths: mostPaths === Infinity ? mostPaths : requireWhole(`${name}: mostPaths`, mostPaths, 0),
      leastPaths: requireWhole(`${name}: leastPaths`, leastPaths, 0, Math.min(mostPaths, LARGEST_LEVEL)),
      ...{ vertices: [], ofVertices: [], arcs: [], ofArcs: [], leaving: [] },
    }
    this.source = this.addVertex({ name: 'the source' })
    this.sink = this.addVertex({ name: 'the sink' })
    this.paths = draft.addVariable('paths', `the paths of ${name}`)
  }

  addVertex(options: VertexOptions = {}): Vertex {
    const { resources, vertices, ofVertices, leaving } = this.data
    const name = options?.name ?? `vertex ${vertices.length}`
    const place = `${this.name}, ${name}`
    const {
      set,
      limits = [],
      opens,
      closes,
    } = requireOptions(place, options, ['name', 'set', 'limits', 'opens', 'closes'])
    if (set !== undefined) this.draft.requireSet(`${place}: set`, set)
    const tokens = Object.entries({ opens, closes }).filter(([, token]) => token !== undefined)
    for (const [field, token = 0] of tokens) requireWhole(`${place}: ${field}`, token, 0, MOST_TOKENS - 1)
    if (tokens.length > (set ? 1 : 0))
      throw new ModelError(`${place} may open or close a token only if it has a set, and may not do both.`)
    this.requirePerResource(`${place}: limits`, limits)
    const levels = resources.map((widest, resource) => {
      const own = requireLevels(`${place}: limits[${resource}]`, limits[resource] ?? {}, widest)
      return { lower: Math.max(own.lower, widest.lower), upper: Math.min(own.upper, widest.upper) }
    })
    const vertex: Vertex = Object.freeze({ kind: 'vertex', index: vertices.length, name, set })
    vertices.push(vertex)
    ofVertices.push({ set, limits: levels, opens: opens ?? NO_TOKEN, closes: closes ?? NO_TOKEN })
    leaving.push([])
    return vertex
  }

  /** Arcs may be parallel. None enters the source or leaves the sink. */
  addArc(from: Vertex, to: Vertex, options: ArcOptions = {}): Arc {
    const { draft } = this
    const { vertices, arcs, ofArcs, leaving } = this.data
    requirePart(`${this.name}, arc ${arcs.length}: from`, from, vertices, 'a vertex of this graph')
    requirePart(`${this.name}, arc ${arcs.length}: to`, to, vertices, 'a vertex of this graph')
    const place = `${this.name}, arc from ${from.name} to ${to.name}`
    if (from === this.sink || to === this.source)
      throw new ModelError(`${place} is not allowed. Let paths start at the source and end at the sink.`)
    const {
      cost = 0,
      consumes = [],
      counts = [],
      set,
    } = requireOptions(place, options, ['cost', 'consumes', 'counts', 'set'])
    if (set !== undefined) draft.requireSet(`${place}: set`, set)
    const data: ArcData = {
      cost: requireNumber(`${place}: cost`, cost),
      consumes: Array.from(this.requirePerResource(`${place}: consumes`, consumes), (amount, resource) =>
        requireWhole(`${place}: consumes[${resource}]`, amount, resource === 0 ? 0 : undefined),
      ),
      counts: Array.from(requireList(`${place}: counts`, counts), (counter, position) =>
        counter && draft.variables[counter.index] === counter && draft.roles[counter.index] === 'arcs'
          ? counter.index
          : refuse(`${place}: counts[${position}]`, counter, 'a counter of this model, from addCounter'),
      ),
    }
    const arc: Arc = Object.freeze({ kind: 'arc', index: arcs.length, from, to, set })
    arcs.push(arc)
    ofArcs.push(data)
    leaving[from.index].push(arc)
    return arc
  }

  /** For a start: from the source through these vertices to the sink, by the first arc made between each two. */
  pathThrough(vertices: readonly Vertex[]): Path {
    const place = `${this.name}, pathThrough: vertices`
    const stops = requireList(place, vertices).map((vertex, position) =>
      requirePart(`${place}[${position}]`, vertex, this.data.vertices, 'a vertex of this graph'),
    )
    const arcs = [this.source, ...stops].map((from, position) => {
      const to = stops[position] ?? this.sink
      const arc = this.data.leaving[from.index].find((candidate) => candidate.to === to)
      if (!arc) throw new ModelError(`${this.name} has no arc from ${from.name} to ${to.name}. Take another path.`)
      return arc
    })
    return { graph: this, arcs }
  }

  private requirePerResource<Item>(place: string, items: readonly Item[]): readonly Item[] {
    const { length } = this.data.resources
    if (requireList(place, items).length <= length) return items
    return refuse(place, items, `a list of at most ${length}, one for each of the graph's resources`)
  }
}

/** Limits that contradict each other are a fault. A vertex that merely lies outside the graph's is just never visited. */
function requireLevels(place: string, limits: Limits, defaults: Limits): Required<Limits> {
  const { lower = defaults.lower, upper = defaults.upper } = requireOptions(place, limits, ['lower', 'upper'])
  const levels = {
    lower: requireWhole(`${place}.lower`, lower as number),
    upper: requireWhole(`${place}.upper`, upper as number),
  }
  const isWhollyGiven = defaults.upper === undefined || (limits.lower !== undefined && limits.upper !== undefined)
  return isWhollyGiven ? requireOrdered(place, levels) : levels
}
