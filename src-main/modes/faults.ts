// What keeps a day with a mode from being planned.
import type { Fault } from '../api/faults.ts'
import { MODE_NOUNS, type ModeName, modesOf } from '../api/modes.ts'
import { countOf } from '../api/numbers.ts'
import type { DayInput } from '../day/day-input.ts'
import { MODES } from './all-modes.ts'
import { REFUSABLE_RULES, REFUSED_BY_ALL, type RuleName } from './refusable-rules.ts'

export function modeFaults(day: DayInput): Fault[] {
  const [name, ...others] = modesOf(day)
  if (!name) return []
  if (others.length > 0) return others.map((other) => mixture(day, name, other))
  const mode = MODES[name]
  return [...mode.faults(day), ...[...mode.refuses, ...REFUSED_BY_ALL].flatMap((rule) => refusal(day, name, rule))]
}

export function cannotBePlanned(rule: RuleName, mode: ModeName): Pick<Fault, 'problem' | 'remedy'> {
  const { title, remedy } = REFUSABLE_RULES[rule]
  return {
    problem: `${title} cannot be planned on a day with ${MODE_NOUNS[mode]}.`,
    remedy: orWayOut(remedy, mode),
  }
}

function orWayOut(remedy: string, mode: ModeName): string {
  const { wayOut } = MODES[mode]
  return wayOut ? `${remedy}; or ${wayOut}.` : `${remedy}.`
}

/** One fault for a rule, however many rows ask for it. */
function refusal(day: DayInput, mode: ModeName, rule: RuleName): Fault[] {
  const [first, ...more] = REFUSABLE_RULES[rule].cells(day)
  if (!first) return []
  const { problem, remedy } = cannotBePlanned(rule, mode)
  const elsewhere = more.length > 0 ? ` The same holds for ${countOf(more.length, 'more cell')}.` : ''
  return [{ ...first, problem: problem + elsewhere, remedy }]
}

function mixture(day: DayInput, mode: ModeName, other: ModeName): Fault {
  return {
    ...MODES[other].origin(day),
    problem: `One day cannot have both ${MODE_NOUNS[mode]} and ${MODE_NOUNS[other]}.`,
    remedy: orWayOut('Plan them as two days', other),
  }
}
