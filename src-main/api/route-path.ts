import { TABLE_OF_KIND } from './plan-summary.ts'
import type { PlannedRoute } from './plan.ts'
import type { DayTables } from './records.ts'
import { PLACE_TABLES, type PlaceTable, type Point } from './roads.ts'
import { type Spot, spotsOf } from './visits.ts'

/** What a road may forbid. `null` passes every limit. */
export interface VehicleSize {
  readonly weightTonnes: number | null
  readonly heightMetres: number | null
}

export interface RoutePath {
  /** The depot, every stop or both ends of a street, and the end depot unless the route is open. Places without a position are left out. */
  readonly points: readonly Point[]
  readonly size: VehicleSize
}

/** Returns the function that tells where a route of this day goes. */
export function routePathsOf(day: DayTables): (route: PlannedRoute) => RoutePath {
  const places = new Map<string, Spot>(
    PLACE_TABLES.flatMap((table) => day[table].map((row) => [`${table} ${row.id}`, row] as const)),
  )
  const at = (table: PlaceTable, id: string | null, isReversed?: boolean): Point[] => {
    const place = id === null ? undefined : places.get(`${table} ${id}`)
    const spots = place ? spotsOf(place, isReversed) : []
    return spots.flatMap(({ lat, lon }): Point[] => (lat === null || lon === null ? [] : [[lat, lon]]))
  }

  return ({ vehicle, depot, endDepot = depot, stops }) => {
    const { weightTonnes = null, heightMetres = null } = day.vehicles.find(({ id }) => id === vehicle) ?? {}
    const visited = stops.flatMap(({ id, kind, reversed }) => at(TABLE_OF_KIND[kind ?? 'customer'], id, reversed))
    return {
      points: [...at('depots', depot), ...visited, ...at('depots', endDepot)],
      size: { weightTonnes, heightMetres },
    }
  }
}
