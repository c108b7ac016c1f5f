// Separation of rounded capacity cuts, in the form: flow inside S <= |S| - ceil(demand(S) / capacity). It stays valid
// when members may be left unvisited, provided that each fits in a vehicle.
import { scramble } from '../random.ts'

export interface CapacityInstance {
  readonly demands: readonly number[]
  readonly capacity: number
  /** The flow between members a and b, both directions together, at `a * size + b` and `b * size + a`. */
  readonly flows: Float64Array
  /** How often each member is visited, where that may be more than once. Their sum then stands for |S|. */
  readonly visits?: Float64Array
}

export interface MemberSet {
  readonly members: number[]
  /** The most flow that may stay inside. */
  readonly limit: number
  readonly flow: number
}

const LEAST_VIOLATION = 0.02
const TABU_MOVES = 12
const TABU_TENURE = 4
/** A set this close to violated is worth a local search. */
const PROMISING = -0.6

/** A set that keeps its demand, its inner flow and every member's flow to it up to date. */
export class GrowingSet {
  readonly isMember: Uint8Array
  readonly attachment: Float64Array
  size: number = 0
  visits: number = 0
  demand: number = 0
  flow: number = 0
  key: number = 0
  readonly visitsOf: Float64Array
  private readonly instance: CapacityInstance
  private readonly links: { other: number; flow: number }[][]

  constructor(instance: CapacityInstance) {
    const count = instance.demands.length
    this.instance = instance
    this.isMember = new Uint8Array(count)
    this.attachment = new Float64Array(count)
    this.visitsOf = instance.visits ?? new Float64Array(count).fill(1)
    this.links = instance.demands.map(() => [])
    instance.flows.forEach(
      (flow, pair) => flow > 1e-9 && this.links[Math.floor(pair / count)].push({ other: pair % count, flow }),
    )
  }

  get vehicles(): number {
    return Math.max(1, Math.ceil(this.demand / this.instance.capacity))
  }

  get violation(): number {
    return this.flow - this.visits + this.vehicles
  }

  clear(): void {
    this.isMember.fill(0)
    this.attachment.fill(0)
    this.size = this.visits = this.demand = this.flow = this.key = 0
  }

  toggle(member: number): void {
    const sign = this.isMember[member] ? -1 : 1
    this.isMember[member] ^= 1
    this.size += sign
    this.visits += sign * this.visitsOf[member]
    this.demand += sign * this.instance.demands[member]
    this.flow += sign * this.attachment[member]
    this.key += sign * (scramble(member) * 256 + (member & 255))
    for (const { other, flow } of this.links[member]) this.attachment[other] += sign * flow
  }

  /** The outsider with the most flow to the set, or -1 once the set is a connected component. */
  closestOutsider(demandWeight: number): number {
    const { demands, capacity } = this.instance
    let best = -1
    let bestScore = -Infinity
    for (let other = 0; other < demands.length; other++) {
      if (this.isMember[other] || this.attachment[other] < 1e-9) continue
      const score = this.attachment[other] + (1 - this.visitsOf[other]) + (demandWeight * demands[other]) / capacity
      if (score > bestScore) [best, bestScore] = [other, score]
    }
    return best
  }

  snapshot(): MemberSet {
    const members: number[] = []
    this.isMember.forEach((isIn, member) => isIn && members.push(member))
    return { members, limit: this.visits - this.vehicles, flow: this.flow }
  }
}

/** Greedy growth from every member, which also meets the connected components, then tabu search from near misses. */
export function findCapacityCuts(instance: CapacityInstance, most: number): MemberSet[] {
  const set = new GrowingSet(instance)
  const violated = new Map<number, MemberSet>()
  const starts = new Map<number, number[]>()
  for (const demandWeight of [0, 1]) {
    for (let seed = 0; seed < instance.demands.length; seed++) {
      for (const { key, members } of bestPrefixes(set, seed, demandWeight)) starts.set(key, members)
    }
  }
  for (const members of starts.values()) {
    set.clear()
    for (const member of members) set.toggle(member)
    improve(instance, set, violated)
  }
  return pickUnlike([...violated.values()], most, instance.demands.length)
}

/** For each number of vehicles, the most nearly violated set on the way. */
function bestPrefixes(set: GrowingSet, seed: number, demandWeight: number): { key: number; members: number[] }[] {
  const order: number[] = []
  const best = new Map<number, { key: number; size: number; violation: number }>()
  set.clear()
  for (let next = seed; next >= 0; next = set.closestOutsider(demandWeight)) {
    set.toggle(next)
    order.push(next)
    const { key, size, violation, vehicles } = set
    if (size > 1 && violation > (best.get(vehicles)?.violation ?? PROMISING) + 1e-9)
      best.set(vehicles, { key, size, violation })
  }
  return [...best.values()].map(({ key, size }) => ({ key, members: order.slice(0, size) }))
}

function improve({ demands, capacity }: CapacityInstance, set: GrowingSet, violated: Map<number, MemberSet>): void {
  const tabuUntil = new Int32Array(demands.length)
  let record = LEAST_VIOLATION
  let recordSet: [number, MemberSet] | null = null
  for (let move = 1; move <= TABU_MOVES; move++) {
    if (set.violation > record + 1e-9) [record, recordSet] = [set.violation, [set.key, set.snapshot()]]
    let best = -1
    let bestGain = -Infinity
    for (let member = 0; member < demands.length; member++) {
      const sign = set.isMember[member] ? -1 : 1
      if (tabuUntil[member] > move || (sign > 0 ? set.attachment[member] < 1e-9 : set.size <= 2)) continue
      const load = (set.demand + sign * demands[member]) / capacity
      // Of equal moves, prefer the one that leaves the last vehicle fuller: it is nearer to needing another.
      const gain = sign * (set.attachment[member] - set.visitsOf[member]) + Math.max(1, Math.ceil(load)) + 1e-3 * load
      if (gain > bestGain) [best, bestGain] = [member, gain]
    }
    if (best < 0) break
    set.toggle(best)
    tabuUntil[best] = move + TABU_TENURE
  }
  if (recordSet) violated.set(...recordSet)
}

/** The most violated first, leaving out those that differ little from one taken. */
function pickUnlike(sets: MemberSet[], most: number, count: number): MemberSet[] {
  const strength = ({ flow, limit, members }: MemberSet): number => flow - limit - 1e-4 * members.length
  const picked: { set: MemberSet; isMember: Uint8Array }[] = []
  for (const set of sets.sort((first, second) => strength(second) - strength(first))) {
    const isAlike = picked.some(({ set: other, isMember }) => {
      const shared = set.members.reduce((sum, member) => sum + isMember[member], 0)
      return shared > 0.85 * (set.members.length + other.members.length - shared)
    })
    if (isAlike) continue
    const isMember = new Uint8Array(count)
    for (const member of set.members) isMember[member] = 1
    if (picked.push({ set, isMember }) === most) break
  }
  return picked.map(({ set }) => set)
}
