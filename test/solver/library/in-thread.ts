import { type ModelOptions, solveModel } from '../../../src-solver/engine/solve-model.ts'
import { toEngineModel } from '../../../src-solver/library/compile/blueprint.ts'
import { compile } from '../../../src-solver/library/compile/compile.ts'
import { separatorOf, toPublicSolution } from '../../../src-solver/library/compile/translation.ts'
import type { Model } from '../../../src-solver/library/engine.ts'
import { highs } from '../../support/exact.ts'

/** What the public `solve` does, without the cost of starting a thread. */
export function solveInThread(model: Model, options: ModelOptions = {}) {
  const compiled = compile(model.draft)
  const result = solveModel(toEngineModel(compiled.blueprint, separatorOf(compiled)), highs, options)
  return { ...result, solution: result.solution && toPublicSolution(compiled, result.solution) }
}
