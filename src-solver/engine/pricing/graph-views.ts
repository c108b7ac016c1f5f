import type { PreparedGraph, PreparedModel } from '../model/prepared-model.ts'
import { buildImage, type GraphImage } from './graph-image.ts'
import type { GraphState } from './graph-state.ts'
import type { Neighbourhoods } from './neighbourhoods.ts'
import { sparsify } from './sparse-graph.ts'
import type { Stage } from './stages.ts'

const SPARSE_DEGREE = 12

/** The images of a graph in one state, each built when it is first needed. */
export class GraphViews {
  readonly state: GraphState
  readonly neighbourhoods: Neighbourhoods
  private readonly build: (state: GraphState) => GraphImage
  private readonly sparseState: () => GraphState
  private readonly images: Partial<Record<Stage['extent'], GraphImage>> = {}

  constructor(
    model: PreparedModel,
    graph: PreparedGraph,
    state: GraphState,
    neighbourhoods: Neighbourhoods,
    useSymmetry: boolean,
  ) {
    this.state = state
    this.neighbourhoods = neighbourhoods
    this.build = (part) => buildImage(model, graph, part, neighbourhoods, useSymmetry)
    this.sparseState = () => sparsify(model, graph, state, SPARSE_DEGREE)
  }

  get hasFocus(): boolean {
    return this.images.focus !== undefined
  }

  focusOn(part: GraphState): void {
    this.images.focus = this.build(part)
  }

  image(extent: Stage['extent']): GraphImage {
    return (this.images[extent] ??= this.build(extent === 'sparse' ? this.sparseState() : this.state))
  }
}
