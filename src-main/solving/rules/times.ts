// Windows, opening hours, shifts, the longest working time and the break.
import type { Site } from '../../../src-solver/problem/problem.ts'
import type { TimeWindow } from '../../api/records.ts'
import { type DayStop, serviceMinutesAt } from '../layout.ts'
import { roundDown, roundUp } from '../scale.ts'
import { amended, type DayFacts, type DayRule, unlessEmpty } from './rule.ts'
import { driveAlong } from './streets.ts'

interface Span {
  start: number
  end: number
}

export function timeRule(facts: DayFacts): DayRule {
  const ticks = (seconds: number): number => ticksOf(facts, seconds)
  return {
    customer: (_, stop) => siteOf(facts, facts.stops[stop]),
    vehicleType: ({ vehicle: { shiftStart, shiftEnd, maxMinutes } }) => ({
      shiftStart: ticks(shiftStart ?? 0),
      shiftEnd: ticks(shiftEnd ?? Infinity),
      longestDuration: maxMinutes === null ? undefined : ticks(maxMinutes * 60),
    }),
    problem: {
      depots: facts.depots.map(({ open, close }, location) => ({
        location,
        open: ticks(open ?? 0),
        close: ticks(close ?? Infinity),
      })),
    },
  }
}

export function breakRule(facts: DayFacts): DayRule {
  return {
    vehicleType({ vehicle: { breakMinutes, breakStart, breakEnd } }) {
      if (breakMinutes === 0 || breakStart === null || breakEnd === null) return {}
      const length = roundUp(breakMinutes * 60 * facts.scales.time.factor)
      return { break: { earliest: ticksOf(facts, breakStart), latest: ticksOf(facts, breakEnd) - length, length } }
    },
  }
}

export function siteOf(facts: DayFacts, stop: DayStop): Site {
  const { location } = stop
  const service = roundUp((serviceMinutesAt(stop) * 60 + driveAlong(facts, stop).seconds) * facts.scales.time.factor)
  const stated = stop.kind === 'customer' ? stop.row.windows : [{ start: stop.row.open, end: stop.row.close }]
  // A vehicle must have left a depot when it closes.
  const mustEndWithin = stop.kind === 'customer' ? facts.day.settings.windowBounds === 'end' : stop.kind === 'reload'
  const spans = merged(stated)
    .map(({ start, end }) => ({
      start: ticksOf(facts, start),
      end: ticksOf(facts, end) - (mustEndWithin ? service : 0),
    }))
    .filter(({ start, end }) => start <= end)
  if (spans.length === 0) return { location, service, earliest: 1, latest: 0 }
  const gaps = unlessEmpty(spans.slice(1).map(({ start }, index) => ({ from: spans[index].end, to: start })))
  return amended<Site>({ location, service, earliest: spans[0].start, latest: spans[spans.length - 1].end }, { gaps })
}

function ticksOf({ scales }: DayFacts, seconds: number): number {
  return roundDown(seconds * scales.time.factor)
}

/** In order, with those that overlap or touch joined. */
function merged(windows: readonly TimeWindow[]): Span[] {
  if (windows.length === 0) return [{ start: 0, end: Infinity }]
  const spans = windows.map(({ start, end }) => ({ start: start ?? 0, end: end ?? Infinity }))
  const joined: Span[] = []
  for (const span of spans.sort((first, second) => first.start - second.start)) {
    const last = joined.at(-1)
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end)
    else joined.push(span)
  }
  return joined
}
