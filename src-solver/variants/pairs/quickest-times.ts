import type { Site, Travel } from '../../problem/problem.ts'
import type { Time } from '../../problem/units.ts'

/**
 * The least time from the start of service at `origin` to the arrival at each site, by way of any others, as the
 * triangle inequality may not hold. Where that is above `limit`, the answer is only sure to be so too.
 */
export function quickestTimes(
  { size, duration }: Travel,
  sites: readonly Site[],
  origin: Pick<Site, 'location' | 'service'>,
  limit: Time = Infinity,
): Float64Array {
  const locations = Int32Array.from(sites, ({ location }) => location)
  const times = Float64Array.from(locations, (location) => origin.service + duration[origin.location * size + location])
  const open = Int32Array.from(sites.keys())
  for (let count = open.length; count > 0;) {
    let least = 0
    for (let index = 1; index < count; index++) if (times[open[index]] < times[open[least]]) least = index
    const via = open[least]
    if (times[via] > limit) break
    open[least] = open[--count]
    const leaving = times[via] + sites[via].service
    const row = locations[via] * size
    for (let index = 0; index < count; index++) {
      const arrival = leaving + duration[row + locations[open[index]]]
      if (arrival < times[open[index]]) times[open[index]] = arrival
    }
  }
  return times
}
