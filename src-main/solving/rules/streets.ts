// What it takes to drive along a street while serving it.
import { availableVehicles } from '../../day/places.ts'
import type { Legs } from '../../travel/travel-source.ts'
import type { DayStop } from '../layout.ts'
import { roundUp } from '../scale.ts'
import type { DayFacts } from './rule.ts'

type Facts = Omit<DayFacts, 'scales'>

/** Nothing for a stop that is no street. A stated length is driven at the pace of the day's travel between the ends. */
export function driveAlong({ day, fleetTravel: { legs } }: Facts, stop: DayStop): { metres: number; seconds: number } {
  if (stop.kind !== 'customer' || !stop.row.street || stop.endLocation === undefined) return { metres: 0, seconds: 0 }
  const { lengthKm, oneWay } = stop.row.street
  const size = Math.sqrt(legs.metres.length)
  const [forth, back] = [stop.location * size + stop.endLocation, stop.endLocation * size + stop.location]
  const cell = oneWay || legs.metres[forth] <= legs.metres[back] ? forth : back
  const metres = lengthKm === null ? legs.metres[cell] : Math.round(lengthKm * 1000)
  const pace = legs.metres[cell] > 0 ? legs.seconds[cell] / legs.metres[cell] : 3.6 / day.settings.speedKmh
  // The types of such a day all have the same.
  const speedFactor = availableVehicles(day).at(0)?.speedFactor ?? 1
  return { metres, seconds: roundUp((metres * pace) / speedFactor) }
}

export function legsAlongStreets(facts: Facts): Legs {
  const drives = facts.stops.map((stop) => driveAlong(facts, stop))
  return {
    metres: Int32Array.from(drives, ({ metres }) => metres),
    seconds: Float64Array.from(drives, ({ seconds }) => seconds),
  }
}
