// What given trucks can bring, as limits on sets of hubs (Hall's condition).
import type { Load } from '../../../problem/units.ts'
import { type Carrier, shareOut } from '../trucks/quantities.ts'

export interface HubLimit {
  readonly hubs: readonly number[]
  readonly most: Load
}

const MOST_LIMITS = 64
/** So many hubs have fewer sets than that. */
const HUBS_IN_DISTRICT = 6

/**
 * For each connected group of trucks, the hubs that no other calls at get no more than it carries. Where there are too
 * many groups the larger ones are missing, but for that of all trucks.
 */
export function necessaryLimits(carriers: readonly Carrier[]): HubLimit[] {
  const callers = new Map<number, bigint>()
  carriers.forEach(({ hubs }, truck) => {
    for (const hub of hubs) callers.set(hub, (callers.get(hub) ?? 0n) | (1n << BigInt(truck)))
  })
  const seeds = [...new Set(callers.values())]
  const groups = new Set(seeds)
  for (const group of groups) {
    for (const seed of seeds) if (groups.size < MOST_LIMITS && (group & seed) > 0n) groups.add(group | seed)
  }
  if (groups.size >= MOST_LIMITS) groups.add(seeds.reduce((all, set) => all | set))
  return [...groups].map((group) => ({
    hubs: [...callers].flatMap(([hub, trucks]) => ((trucks | group) === group ? hub : [])),
    most: carriers.reduce((sum, { capacity }, truck) => ((group >> BigInt(truck)) & 1n ? sum + capacity : sum), 0),
  }))
}

/**
 * Limits under which the trucks always suffice, and which `loads`, that they can bring, keep. Where the exact ones are
 * too many, each truck's room is divided beforehand among small districts of hubs.
 */
export function sufficientLimits(carriers: readonly Carrier[], loads: readonly Load[]): HubLimit[] {
  const exact = necessaryLimits(carriers)
  if (exact.length < MOST_LIMITS) return exact
  const { quantities } = shareOut(carriers, loads)
  return districtsOf(carriers).flatMap((district) => {
    const parts = carriers.map(({ hubs: all, capacity }, truck): Carrier => {
      const dropped = (calls: readonly number[]): Load => calls.reduce((sum, hub) => sum + quantities[truck][hub], 0)
      const hubs = all.filter((hub) => district.includes(hub))
      const spare = hubs.length === 0 ? 0 : Math.floor(((capacity - dropped(all)) * hubs.length) / all.length)
      return { hubs, capacity: dropped(hubs) + spare }
    })
    return necessaryLimits(parts)
  })
}

/** Each grows along the tours. */
function districtsOf(carriers: readonly Carrier[]): number[][] {
  const free = new Set(carriers.flatMap(({ hubs }) => hubs))
  const districts: number[][] = []
  for (const seed of free) {
    const district = [seed]
    free.delete(seed)
    for (const member of district) {
      const linked = carriers.flatMap(({ hubs }) => (hubs.includes(member) ? hubs : []))
      for (const hub of linked) if (district.length < HUBS_IN_DISTRICT && free.delete(hub)) district.push(hub)
    }
    districts.push(district)
  }
  return districts
}
