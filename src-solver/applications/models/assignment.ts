// Pessoa, Sadykov, Uchoa and Vanderbeck (2020, 4.1): a knapsack for each agent.
import { Model } from '../../library/engine.ts'
import type { AssignmentPlan, AssignmentProblem } from '../problems/assignment.ts'
import type { ApplicationModel } from './application-model.ts'
import { addChain } from './chain.ts'

export function assignmentModel({ capacities, costs, weights }: AssignmentProblem): ApplicationModel<AssignmentPlan> {
  const model = new Model()
  const jobs = costs[0].map(() => model.addPackingSet())
  const knapsacks = capacities.map((upper, agent) =>
    addChain(
      model.addGraph({ resources: [{ upper }], mostPaths: 1 }),
      jobs.map((set, job) => ({ set, cost: costs[agent][job], consumes: [weights[agent][job]] })),
    ),
  )
  return {
    model,
    toPlan: ({ paths }) => ({
      jobs: capacities.map(
        (_, agent) => paths.find(({ graph }) => graph.index === agent)?.sets.map(({ index }) => index) ?? [],
      ),
    }),
    toPaths: (plan) => knapsacks.map((pathOf, agent) => pathOf(plan.jobs[agent])),
  }
}
