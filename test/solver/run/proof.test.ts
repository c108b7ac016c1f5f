import { expect, it } from 'vitest'
import { DEFAULT_SETTINGS } from '../../../src-solver/engine/settings.ts'
import { BestPlan } from '../../../src-solver/run/best-plan.ts'
import { Proof } from '../../../src-solver/run/proof.ts'
import { formulate } from '../../../src-solver/variants/routing/formulation.ts'
import { lineProblem, planOf } from '../problem/line-problem.ts'

it('moves on when another bound settles the cost, and starts again when a stuck count is beaten', () => {
  const formulation = formulate(lineProblem({ serve: 'most' }))
  const best = new BestPlan(formulation)
  const proof = new Proof(formulation, best, DEFAULT_SETTINGS)
  best.offer(planOf([0]))
  proof.update()
  expect(proof.campaign?.goal).toEqual({ minimise: 'cost', mostUnserved: 2 })

  proof.raiseBound(20)
  proof.update()
  expect(proof.campaign?.goal).toEqual({ minimise: 'unserved', mostUnserved: 2 })

  const { tree } = proof.campaign!
  tree.finish(tree.take()!, { kind: 'stuck', bound: 0, reason: 'No memory.' })
  proof.update()
  expect([proof.campaign, proof.impasse?.reasons]).toEqual([null, ['No memory.']])

  best.offer(planOf([0, 1]))
  proof.update()
  expect([proof.campaign?.goal, proof.impasse]).toEqual([{ minimise: 'cost', mostUnserved: 1 }, null])
})
