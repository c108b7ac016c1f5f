// Generalised assignment as in the OR-Library: agents and jobs, the costs, the weights, the capacities.
import type { AssignmentProblem } from '../applications/problems/assignment.ts'
import type { Benchmark } from './benchmark.ts'
import type { Line } from './lines.ts'
import { NumberQueue } from './number-queue.ts'

export function readGap(lines: readonly Line[]): Benchmark<AssignmentProblem> {
  const numbers = new NumberQueue(lines)
  const [agents, jobs] = [numbers.takeCount('number of agents'), numbers.takeCount('number of jobs')]
  const costs = numbers.takeTable(agents, jobs, 'cost')
  const weights = numbers.takeTable(agents, jobs, 'weight')
  const capacities = numbers.take(agents, 'capacity')
  numbers.requireEnd()
  return {
    problem: { kind: 'assignment', capacities, costs, weights },
    costScale: 1,
    describe: (plan) => ({
      routes: plan.jobs.map((own, agent) => ({
        vehicle: String(agent + 1),
        label: `Agent ${agent + 1}`,
        stops: own.map((job) => job + 1),
      })),
    }),
  }
}
