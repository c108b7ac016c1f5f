import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { type Settings, WITHOUT_CUTS } from '../../../../src-solver/engine/settings.ts'
import { solveModel } from '../../../../src-solver/engine/solve-model.ts'
import { readInstance } from '../../../../src-solver/formats/index.ts'
import { routingModel, SERVE_ALL } from '../../../../src-solver/models/routing-model.ts'
import { highs } from '../../../support/exact.ts'
import { hasPublicData, instancePath } from '../../../support/public-data.ts'

function rootBound(name: string, routes: number, strategies: Partial<Settings>): number {
  const { problem } = readInstance(readFileSync(instancePath(`cvrp/${name}.vrp`), 'utf8'), { routes })
  // With no cost step, the bound is not rounded up.
  const model = { ...routingModel(problem, SERVE_ALL), costStep: 0 }
  return solveModel(model, highs, { settings: { ...WITHOUT_CUTS, rootOnly: true, ...strategies } }).bound
}

describe.skipIf(!hasPublicData)('published root bounds', () => {
  it('of elementary routes on P-n50-k8 (Martinelli, Pecin and Poggi 2014)', () => {
    expect(Math.abs(rootBound('P/P-n50-k8', 8, { pathRelaxation: 'elementary' }) - 615.55)).toBeLessThanOrEqual(0.01)
  })

  it('of routes without 2-cycles on E-n51-k5 (Fukasawa et al. 2006)', () => {
    expect(rootBound('E/E-n51-k5', 5, { ngSize: 1, cycleLength: 2 })).toBeCloseTo(512.9, 1)
  })
})
