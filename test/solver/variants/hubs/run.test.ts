import { expect, it } from 'vitest'
import { solve } from '../../../../src-solver/run/solve.ts'
import { bruteForceHubs } from './brute-force.ts'
import { lineDay } from './line-day.ts'

it('proves who must stay out when the trucks cannot bring everything, and then the cost', async () => {
  const day = lineDay({ trucks: [{ ...lineDay().trucks[0], capacity: 5 }], serve: 'most' })
  const { status, cost, plan } = await solve(day, { threads: 1 })
  expect({ status, cost }).toEqual({ status: 'optimal', cost: bruteForceHubs(day)?.cost })
  expect(plan?.routes.flatMap(({ stops }) => stops)).toHaveLength(2)
})
