import type { Depot } from '../../api/records.ts'
import type { DayDraft } from '../day-draft.ts'
import type { Properties } from './row-fields.ts'

/** People name a depot in any letter case. What fits several depots stays as written. */
function depotMeant(written: string, depots: readonly Depot[]): string {
  if (depots.some(({ id }) => id === written)) return written
  const meant = depots.filter(({ id }) => id.toLowerCase() === written.toLowerCase())
  return meant.length === 1 ? meant[0].id : written
}

export function resolveDepots(vehicle: Properties, depots: readonly Depot[]): void {
  for (const property of ['depot', 'endDepot']) {
    const written = vehicle[property]
    if (typeof written === 'string') vehicle[property] = depotMeant(written, depots)
  }
}

/** Once all depots are read, since a hub may come before its supplier. */
export function resolveSuppliers(draft: DayDraft): void {
  const { depots } = draft.day
  draft.change({
    depots: depots.map((depot) => ({
      ...depot,
      suppliedFrom: depot.suppliedFrom && depotMeant(depot.suppliedFrom, depots),
    })),
  })
}
