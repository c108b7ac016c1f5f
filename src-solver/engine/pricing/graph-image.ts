// Lays a graph out as the block of memory that kernel/layout.ts describes.
import { timeOf } from '../model/duration.ts'
import type { Resource } from '../model/model.ts'
import type { PreparedGraph, PreparedModel } from '../model/prepared-model.ts'
import { mirrorOf } from '../model/symmetry.ts'
import { tokenCount } from '../model/tokens.ts'
import { activeResources, type GraphState } from './graph-state.ts'
import { type Lane, lanesOf } from './image-lanes.ts'
import { tokenTables } from './image-tokens.ts'
import * as layout from './kernel/layout.ts'
import type { Neighbourhoods } from './neighbourhoods.ts'

export interface GraphImage {
  readonly words: Int32Array
  readonly isSymmetric: boolean
  /** The range of the first resource. */
  readonly lowest: number
  readonly highest: number
}

const LANES = 4

export function buildImage(
  model: PreparedModel,
  graph: PreparedGraph,
  state: GraphState,
  neighbourhoods: Neighbourhoods,
  useSymmetry: boolean,
): GraphImage {
  const isSymmetric = useSymmetry && graph.twins !== null && state.restrictions.length === 0
  const image = new ImageWriter(graph, state, neighbourhoods, model.parentSets, isSymmetric).write()
  image.words[layout.IMAGE_ELEMENTARY_SETS] = model.elementarySetCount
  if (graph.duration) {
    const { longest, waitingCost } = graph.duration
    image.words[layout.IMAGE_TIME_LANE] = graph.duration.resource ?? 0
    image.words[layout.IMAGE_DURATION] = Number.isFinite(longest) ? layout.LIMITED_DURATION : layout.PAID_DURATION
    new Float64Array(image.words.buffer, 4 * layout.IMAGE_WAITING_COST, 1)[0] = waitingCost * model.costScale
  }
  return image
}

class ImageWriter {
  private readonly graph: PreparedGraph
  private readonly state: GraphState
  private readonly neighbourhoods: Neighbourhoods
  private readonly isSymmetric: boolean
  private readonly resources: Resource[]
  private readonly forwardLanes: Lane[]
  private readonly vectors: number
  private readonly arcWords: number
  /** Per pair of sets, the slot of the second in the first's neighbourhood, or -1. */
  private readonly positions: Int8Array
  private readonly words: Int32Array
  private top: number = layout.IMAGE_HEADER_WORDS

  constructor(
    graph: PreparedGraph,
    state: GraphState,
    neighbourhoods: Neighbourhoods,
    parents: readonly number[],
    isSymmetric: boolean,
  ) {
    this.graph = graph
    this.state = state
    this.neighbourhoods = parents.map((parent) => neighbourhoods[parent])
    this.isSymmetric = isSymmetric
    this.resources = activeResources(graph, state)
    this.forwardLanes = lanesOf(graph, this.resources, true)
    this.vectors = Math.ceil(this.forwardLanes.length / LANES)
    this.arcWords = (layout.ARC_RESOURCES + layout.ARC_VECTOR_BYTES * this.vectors) / 4
    const sets = neighbourhoods.length
    this.positions = new Int8Array(Math.ceil((sets * sets) / 4) * 4).fill(-1)
    const children = [...parents.keys()].filter((set) => parents[set] !== set)
    this.neighbourhoods.forEach((neighbours, set) => {
      neighbours.forEach((other, slot) => (this.positions[set * sets + other] = slot))
      for (const child of children) this.positions[set * sets + child] = this.positions[set * sets + parents[child]]
    })
    const tables = 4 * graph.sets.length + sets * layout.NEIGHBOUR_SLOTS + this.positions.length / 4
    const arcs = (isSymmetric ? 1 : 2) * state.openArcs.length * this.arcWords
    const tokens = graph.tokens ? 2 * graph.sets.length * (1 + tokenCount(graph)) : 0
    this.words = new Int32Array(160 + 3 * LANES * this.vectors + tables + tokens + arcs)
  }

  write(): GraphImage {
    const { graph, words, neighbourhoods, resources, isSymmetric } = this
    words[layout.IMAGE_VERTICES] = graph.sets.length
    words[layout.IMAGE_SETS] = neighbourhoods.length
    words[layout.IMAGE_VECTORS] = this.vectors
    words[layout.IMAGE_TOKENS] = this.state.relaxedTokens?.length === tokenCount(graph) ? 0 : tokenCount(graph)
    words[layout.IMAGE_SYMMETRIC] = Number(isSymmetric)
    words[layout.IMAGE_SECOND_RANGE] =
      resources[1]?.upper.reduce((widest, upper, vertex) => Math.max(widest, upper - resources[1].lower[vertex]), 0) ??
      0
    this.place(layout.IMAGE_VERTEX_SETS_AT, graph.vertexSets)
    this.place(
      layout.IMAGE_OPPOSITE_AT,
      graph.sets.map((_, vertex) => (isSymmetric ? mirrorOf(graph, vertex) : vertex)),
    )
    const slots = this.place(layout.IMAGE_NEIGHBOURS_AT, new Int32Array(neighbourhoods.length * layout.NEIGHBOUR_SLOTS))
    neighbourhoods.forEach((neighbours, set) => words.set(neighbours, slots + set * layout.NEIGHBOUR_SLOTS))
    this.place(layout.IMAGE_POSITIONS_AT, new Int32Array(this.positions.buffer))
    this.place(
      layout.IMAGE_JOIN_LIMIT_AT,
      this.forwardLanes.map(({ upper, joinLimit }) => (isSymmetric ? upper(graph.sink) : joinLimit)),
    )

    const lowest = resources[0].lower[graph.source]
    const highest = resources[0].upper[graph.sink]
    const directions = this.place(layout.IMAGE_DIRECTIONS_AT, new Int32Array(2 * layout.DIRECTION_WORDS))
    this.writeDirection(directions, true, lowest, highest)
    if (!isSymmetric) this.writeDirection(directions + layout.DIRECTION_WORDS, false, -highest, -lowest)
    return { words, isSymmetric, lowest, highest }
  }

  /** Appends a table, padded to whole vectors, and notes its byte offset in the word `pointer`. */
  private place(pointer: number, table: ArrayLike<number>): number {
    const start = this.top
    this.words.set(table, start)
    this.words[pointer] = 4 * start
    this.top += Math.ceil(table.length / LANES) * LANES
    return start
  }

  private writeDirection(header: number, isForward: boolean, lowest: number, highest: number): void {
    const { graph, words, state, resources } = this
    words[header + layout.DIRECTION_START] = isForward ? graph.source : graph.sink
    words[header + layout.DIRECTION_END] = isForward ? graph.sink : graph.source
    words[header + layout.DIRECTION_LOWEST] = lowest
    words[header + layout.DIRECTION_HIGHEST] = highest
    const lanes = isForward ? this.forwardLanes : lanesOf(graph, resources, false)
    this.place(
      header + layout.DIRECTION_START_RESOURCES_AT,
      lanes.map(({ start }) => start),
    )
    if (graph.tokens) {
      const { steps, deadlines } = tokenTables(graph, isForward)
      const relaxed = new Set(state.relaxedTokens)
      const enforced = steps.map((step) => (relaxed.has(Math.abs(step) - 1) ? 0 : step))
      this.place(header + layout.DIRECTION_TOKEN_STEPS_AT, enforced)
      this.place(header + layout.DIRECTION_DEADLINES_AT, deadlines)
    }
    const time = timeOf(graph)
    words[header + layout.DIRECTION_LAST_OPENING] = isForward ? Math.max(...time.lower) : -Math.min(...time.upper)
    const closing = isForward ? time.upper[graph.sink] : -time.lower[graph.source]
    words[header + layout.DIRECTION_SAFE_START] = Math.max(-(2 ** 31), closing - (graph.duration?.longest ?? Infinity))

    const { consumption, lower, upper } = resources[0]
    const lows = new Int32Array(state.openArcs.length)
    const highs = new Int32Array(state.openArcs.length)
    const leaving = Array.from(graph.sets, (): number[] => [])
    state.openArcs.forEach((arc, position) => {
      const from = Math.max(state.from[position], lower[graph.tails[arc]])
      const until = Math.min(state.until[position], upper[graph.heads[arc]])
      lows[position] = isForward
        ? Math.max(lower[graph.heads[arc]], from + consumption[arc])
        : Math.max(-upper[graph.tails[arc]], consumption[arc] - until)
      highs[position] = Math.min(highest, isForward ? until : -from)
      if (lows[position] <= highs[position]) leaving[(isForward ? graph.tails : graph.heads)[arc]].push(position)
    })

    const latest = (position: number): number => highs[position] - consumption[state.openArcs[position]]
    const table = this.place(header + layout.DIRECTION_ARCS_AT, new Int32Array(graph.sets.length + 1))
    leaving.forEach((positions, vertex) => {
      words[table + vertex] = 4 * this.top
      for (const position of positions.sort((first, second) => latest(second) - latest(first))) {
        this.writeArc(state.openArcs[position], isForward, lanes, lows[position], highs[position])
      }
    })
    words[table + graph.sets.length] = 4 * this.top
  }

  private writeArc(arc: number, isForward: boolean, lanes: readonly Lane[], low: number, high: number): void {
    const { graph, words, top, positions, resources } = this
    const head = isForward ? graph.heads[arc] : graph.tails[arc]
    const tailSet = graph.vertexSets[isForward ? graph.tails[arc] : graph.heads[arc]]
    const headSet = graph.vertexSets[head]
    const sets = this.neighbourhoods.length
    const neighbours = this.neighbourhoods[tailSet]
    let keep = 0
    for (let slot = 0; slot < neighbours.length; slot++)
      if (positions[headSet * sets + neighbours[slot]] >= 0) keep |= 1 << slot
    const headSlot = positions[tailSet * sets + headSet]

    words[top + layout.ARC_HEAD / 4] = head
    words[top + layout.ARC_ID / 4] = arc
    words[top + layout.ARC_FORBID / 4] = headSlot < 0 ? 0 : 1 << headSlot
    words[top + layout.ARC_KEEP / 4] = keep
    words[top + layout.ARC_LATEST / 4] = high - resources[0].consumption[arc]
    words[top + layout.ARC_SECOND_HALF_ID / 4] = this.isSymmetric && graph.twins ? graph.twins[arc] : arc
    for (let index = 0; index < lanes.length; index++) {
      const { consumption, lower, upper } = lanes[index]
      const lane = top + (layout.ARC_RESOURCES + layout.ARC_VECTOR_BYTES * (index >> 2)) / 4 + (index % LANES)
      words[lane] = consumption(arc)
      words[lane + LANES] = index === 0 ? low : lower(arc, head)
      words[lane + 2 * LANES] = index === 0 ? high : upper(head)
    }
    this.top += this.arcWords
  }
}
