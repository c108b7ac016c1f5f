// Tells what each sheet of a file holds, from its name and its header.
import { isTwoEnded, type SheetKind, TWO_ENDED_KINDS, type TwoEndedKind } from '../api/import-choices.ts'
import { headerFinder, squareHeader } from './header-row.ts'
import type { Sheet } from './sheet.ts'
import { wordsOf } from './vocabulary/field.ts'
import { KIND_WORDS, NEEDED_FIELDS } from './vocabulary/kinds.ts'
import { ENDS, TWO_ENDED_WORDS } from './vocabulary/two-ends.ts'

export interface KindGuess {
  readonly kind: SheetKind | 'nothing'
  readonly isNamed: boolean
}

const FIELDS_OF_PLACES = ['address', 'lat', 'coordinates', 'demand']

/** `stated` is what the whole file is known to hold. */
export function guessKinds(sheets: readonly Sheet[], stated: SheetKind | undefined): KindGuess[] {
  if (sheets.length === 1) {
    if (stated) return [{ kind: stated, isNamed: true }]
    return [guessKind(sheets[0], sheets[0].names.toReversed()) ?? { kind: 'customers', isNamed: false }]
  }
  const fileKind = stated ?? kindInName(sheets[0].names[1] ?? '')
  const guesses = sheets.map((sheet) => (sheet.isHidden ? undefined : guessKind(sheet, [sheet.names[0]], fileKind)))
  if (!guesses.some(Boolean)) guesses[0] = { kind: fileKind ?? 'customers', isNamed: false }
  const named = new Set(guesses.filter((guess) => guess?.isNamed).map((guess) => guess?.kind))
  // Beside a list of customers, a sheet with two ends may be there only for looking things up.
  const isSetAside = ({ kind }: KindGuess): boolean =>
    isTwoEnded(kind) && guesses.some((other) => other?.kind === 'customers' && other.isNamed)
  return guesses.map((guess) =>
    guess && !isSetAside(guess) && (guess.isNamed || !named.has(guess.kind))
      ? guess
      : { kind: 'nothing', isNamed: false },
  )
}

function kindInName(name: string): SheetKind | undefined {
  const kinds = new Set(wordsOf(name).map((word) => KIND_WORDS.get(word)))
  return [...KIND_WORDS.values()].find((kind) => kinds.has(kind))
}

/** By their coordinates or, under a name that says so, by their names or addresses. */
function hasBothEnds(kind: TwoEndedKind, fields: ReadonlySet<string>, names: readonly string[]): boolean {
  const { prefixes, named } = ENDS[kind]
  if (prefixes.every((prefix) => fields.has(`${prefix}lat`) || fields.has(`${prefix}coordinates`))) return true
  return (
    named.every((field) => fields.has(field)) &&
    names.flatMap(wordsOf).some((word) => TWO_ENDED_WORDS.get(word) === kind)
  )
}

function guessKind(sheet: Sheet, names: readonly string[], listKind: SheetKind = 'customers'): KindGuess | undefined {
  const findHeader = headerFinder(sheet)
  const fieldsOf = (kind: SheetKind): ReadonlySet<string> => findHeader(kind)?.fields ?? new Set()
  const asCustomers = fieldsOf('customers')
  const named = names.map(kindInName).find(Boolean)
  const mayHaveEnds =
    (named ?? 'customers') === 'customers' && !asCustomers.has('lat') && !asCustomers.has('coordinates')
  const twoEnded = mayHaveEnds ? TWO_ENDED_KINDS.find((kind) => hasBothEnds(kind, fieldsOf(kind), names)) : undefined
  if (twoEnded) return { kind: twoEnded, isNamed: true }
  // "North depot.csv" with loads and windows is that depot's customers.
  if (named && asCustomers.size <= fieldsOf(named).size + 1) return { kind: named, isNamed: true }
  if (sheet.findings.some(({ blocks }) => blocks)) return { kind: listKind, isNamed: true }

  const holdsPlaces = FIELDS_OF_PLACES.some((field) => asCustomers.has(field))
  const fits = (kind: SheetKind): boolean =>
    (NEEDED_FIELDS[kind] ?? []).every((field) => fieldsOf(kind).has(field)) &&
    fieldsOf(kind).size > Math.max(1, asCustomers.size - (kind === 'matrix' && !asCustomers.has('id') ? 1 : 0))
  const other = holdsPlaces ? undefined : (['matrix', 'locks', 'settings', 'zones', 'vehicles'] as const).find(fits)
  if (other) return { kind: other, isNamed: false }
  if (fieldsOf(listKind).size >= 2) return { kind: listKind, isNamed: false }
  return squareHeader(sheet) && { kind: 'matrix', isNamed: false }
}
