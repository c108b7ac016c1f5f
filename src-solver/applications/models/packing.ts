// Pessoa, Sadykov, Uchoa and Vanderbeck (2020, 4.2): one knapsack, with a resource for each dimension.
import { Model } from '../../library/engine.ts'
import type { PackingPlan, PackingProblem } from '../problems/packing.ts'
import type { ApplicationModel } from './application-model.ts'
import { addChain } from './chain.ts'

/** `mostBins` must suffice. */
export function packingModel({ capacities, sizes }: PackingProblem, mostBins: number): ApplicationModel<PackingPlan> {
  const model = new Model({ safeBounds: true })
  const graph = model.addGraph({ resources: capacities.map((upper) => ({ upper })), pathCost: 1, mostPaths: mostBins })
  const pathOf = addChain(
    graph,
    sizes.map((consumes) => ({ set: model.addPackingSet(), consumes })),
  )
  return {
    model,
    toPlan: ({ paths }) => ({ bins: paths.map(({ sets }) => sets.map(({ index }) => index)) }),
    toPaths: ({ bins }) => bins.map(pathOf),
  }
}
