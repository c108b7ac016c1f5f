import type { Draft, Moves, Tools } from '../../variants/annealing.ts'
import type { AssignmentPlan, AssignmentProblem } from '../problems/assignment.ts'
import { Fine } from './fine.ts'

interface Assignment extends Draft {
  /** By job. */
  readonly agents: readonly number[]
}

const NOBODY = -1
const MOST_REMOVED = 6
/** The chance to overlook an agent. */
const BLINK = 0.1

/** Takes a few jobs from their agents, and gives each to the cheapest, fines for overloads included. */
export function assignmentMoves({ capacities, costs, weights }: AssignmentProblem): Moves<AssignmentPlan, Assignment> {
  const jobs = [...costs[0].keys()]
  const spreadOf = (job: number): number =>
    Math.max(...costs.map((row) => row[job])) - Math.min(...costs.map((row) => row[job]))
  const spread = jobs.reduce((sum, job) => sum + spreadOf(job), 0) / Math.max(1, jobs.length)
  const fine = new Fine(spread / 10)
  const excessAt = (agent: number, load: number): number => Math.max(0, load - capacities[agent])

  function complete(agents: number[], open: readonly number[], tools?: Tools): Assignment {
    const loads = capacities.map(() => 0)
    for (const job of jobs) if (agents[job] !== NOBODY) loads[agents[job]] += weights[agents[job]][job]
    for (const job of open) {
      let least = Infinity
      for (let agent = 0; agent < loads.length; agent++) {
        const added = excessAt(agent, loads[agent] + weights[agent][job]) - excessAt(agent, loads[agent])
        const price = costs[agent][job] + fine.of(added) + (tools?.random.chance(BLINK) ? Number.MAX_VALUE / 2 : 0)
        if (price < least) [least, agents[job]] = [price, agent]
      }
      loads[agents[job]] += weights[agents[job]][job]
    }
    if (tools) tools.meter.work += jobs.length / 2 + open.length * loads.length
    const cost = agents.reduce((sum, agent, job) => sum + costs[agent][job], 0)
    return fine.charge(
      { agents },
      cost,
      loads.reduce((sum, load, agent) => sum + excessAt(agent, load), 0),
    )
  }

  return {
    size: jobs.length,
    serve: 'all',
    legCost: spread / 8 || 1,
    construct: (tools) =>
      complete(
        jobs.map(() => NOBODY),
        jobs,
        tools,
      ),
    change(draft, tools) {
      const { random } = tools
      fine.follow(draft)
      const open = [...new Set(Array.from({ length: 1 + random.below(MOST_REMOVED) }, () => random.below(jobs.length)))]
      const agents = [...draft.agents]
      for (const job of open) agents[job] = NOBODY
      return complete(agents, open, tools)
    },
    fromPlan(plan) {
      const agents = jobs.map(() => NOBODY)
      plan.jobs.forEach((own, agent) => own.forEach((job) => (agents[job] = agent)))
      return complete(agents, [])
    },
    toPlan: ({ agents }) => ({ jobs: capacities.map((_, agent) => jobs.filter((job) => agents[job] === agent)) }),
  }
}
