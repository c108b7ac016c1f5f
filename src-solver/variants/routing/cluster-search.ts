import type { Highs } from 'highs'
import { randomStream } from '../../engine/random.ts'
import type { Settings } from '../../engine/settings.ts'
import { solveModel } from '../../engine/solve-model.ts'
import { routingModel, SERVE_ALL, toPaths, toPlan } from '../../models/routing-model.ts'
import type { Plan } from '../../problem/plan.ts'
import type { Problem } from '../../problem/problem.ts'
import { Cluster, routesAround } from './cluster.ts'

const WORK_LIMIT = 6e8
/** A cluster's stops grow by this factor after a proof within half the limit, and shrink twice by it after none. */
const GROWTH = 1.08
const FIRST_SIZE = 45
const LEAST_ROUTES = 3
/** Where routes are so long that a few of them exceed this, no cluster is tried. */
const LARGEST_SIZE = 150
const MOST_BYTES = 128 * 2 ** 20

class OutOfWork extends Error {}

/** Re-solves clusters of nearby routes with the engine (Queiroga, Sadykov and Uchoa 2021), as large as it can prove. */
export class ClusterSearch {
  private readonly problem: Problem
  private readonly settings: Settings
  private readonly highs: Highs
  private readonly random: () => number
  private size: number = FIRST_SIZE

  constructor(problem: Problem, settings: Settings, highs: Highs, seed: number) {
    this.problem = problem
    this.settings = settings
    this.highs = highs
    this.random = randomStream(seed)
  }

  /** Tries one cluster, and returns a cheaper plan if it holds one. */
  improve(plan: Plan): Plan | null {
    const customer = Math.floor(this.random() * this.problem.customers.length)
    const routes = routesAround(this.problem, plan, customer, this.size)
    if (routes.length < LEAST_ROUTES) {
      this.grow()
      return null
    }
    const cluster = new Cluster(this.problem, plan, routes)
    const model = routingModel(cluster.problem, SERVE_ALL)
    let better: Plan | null = null
    let spent = 0
    try {
      solveModel(model, this.highs, {
        settings: { ...this.settings, memoryBytes: Math.min(this.settings.memoryBytes, MOST_BYTES) },
        paths: toPaths(model, cluster.plan),
        poll: (work) => {
          if ((spent = work) > WORK_LIMIT) throw new OutOfWork()
          return cluster.cost
        },
        onSolution: (solution) => (better = cluster.merge(toPlan(model, solution))),
      })
      if (spent < WORK_LIMIT / 2) this.grow()
    } catch (error) {
      if (!(error instanceof OutOfWork)) throw error
      this.size /= GROWTH ** 2
    }
    return better
  }

  private grow(): void {
    this.size = Math.min(LARGEST_SIZE, GROWTH * this.size)
  }
}
