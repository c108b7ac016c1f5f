// Decides which column holds which field: as the user chose, or else as its header says.
import type { ColumnChoices, SheetKind } from '../api/import-choices.ts'
import type { Answer } from '../api/import-preview.ts'
import { quoted } from './cells/cell-error.ts'
import type { DecimalMark } from './cells/numbers.ts'
import { answer, ask, type Findings } from './findings.ts'
import { LESSER_RANK, meaningOf, possibleField, withoutExtraPrefix } from './headers.ts'
import { matchLooseColumns } from './loose-columns.ts'
import type { Sheet, SheetRow } from './sheet.ts'
import { normalise } from './vocabulary/field.ts'
import { ALSO_KEPT_FIELDS, FIELDS } from './vocabulary/kinds.ts'
import { HUB_FIELDS } from './vocabulary/modes.ts'
import { MAYBE_DEGREES } from './vocabulary/places.ts'
import { unitNamed, unitSpelled } from './vocabulary/units.ts'

export interface Column {
  readonly index: number
  readonly header: string
  /** As in "Service (min)", or as chosen. */
  readonly unit?: string
  readonly isUnitChosen?: boolean
  readonly decimalMark?: DecimalMark
}

export interface Mapping {
  readonly kind: SheetKind
  readonly header: SheetRow
  readonly fields: ReadonlyMap<string, Column>
  /** Carried to the exports under headers made unique. */
  readonly kept: readonly Column[]
  /** The kept ones that nobody asked to keep. */
  readonly unknown: readonly Column[]
  /** A matrix whose one field is mapped to the first column, and stands for all the others. */
  readonly isSquare?: boolean
}

interface Candidate {
  readonly index: number
  readonly header: string
  readonly cells: readonly string[]
  readonly isUsed: boolean
  readonly isChosen: boolean
  readonly field?: string
  readonly rank: number
}

const CHOSEN = -1

export function mapColumns(
  { rows }: Sheet,
  kind: SheetKind,
  header: SheetRow,
  choices: ColumnChoices,
  findings: Findings,
): Mapping {
  const body = rows.filter(({ number }) => number > header.number)
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), header.cells.length)
  const headed = Array.from({ length: width }, (_, index) => {
    const cells = body.map((row) => row.cells[index] ?? '')
    return toCandidate(kind, index, header.cells[index] ?? '', cells, choices[index]?.field)
  })
  const candidates = withoutStrayHubFields(headed)
  const at = ({ index, header: column }: Candidate): object => ({ row: header.number, column, columnIndex: index })
  const use = (label: string, field: string, chosen: Candidate | undefined, all: readonly Candidate[]): Answer =>
    answer(label, {
      columns: Object.fromEntries(all.map((column) => [column.index, { field: column === chosen ? field : '' }])),
    })

  const fields = new Map<string, Column>()
  const disputed = new Set<number>()
  for (const [field, { title }] of Object.entries(FIELDS[kind])) {
    const [best, ...rivals] = contenders(kind, field, candidates)
    if (!best) continue
    fields.set(field, toColumn(kind, field, best, choices))
    if (rivals.length === 0) continue
    const all = [best, ...rivals]
    for (const { index } of rivals) disputed.add(index)
    const labelOf = ({ header: text, index }: Candidate): string =>
      all.some((other) => other.index !== index && other.header === text) ? `${text} (column ${index + 1})` : text
    findings.refuse({
      ...at(rivals[0]),
      problem: `This column and ${quoted(best.header)} could both be ${field}, and they differ.`,
      remedy: `Name the right one "${field}", and give the other another name.`,
      question: ask(`Which column is the ${title.toLowerCase()}?`, ...all.map((c) => use(labelOf(c), field, c, all))),
    })
  }

  for (const column of candidates.filter(({ isUsed, isChosen, field }) => isUsed && !isChosen && !field)) {
    const field = possibleField(kind, column.header)
    if (field === undefined || fields.has(field) || !couldHold(kind, field, column.cells)) continue
    disputed.add(column.index)
    findings.refuse({
      ...at(column),
      problem: 'This header means different things in different planners.',
      remedy: `Rename it "${field}" if it means that; any unknown name keeps it as text.`,
      question: ask(
        `What does ${quoted(column.header)} hold?`,
        use(FIELDS[kind][field].title, field, column, [column]),
        use('Something else: keep it as text', field, undefined, [column]),
      ),
    })
  }
  followOtherPlanners(fields, header, choices)
  const unmatched = candidates.filter(
    ({ isUsed, isChosen, field, index }) => isUsed && !isChosen && !field && !disputed.has(index),
  )
  const cellsOf = (field: string): readonly string[] | undefined => candidates[fields.get(field)?.index ?? -1]?.cells
  for (const [field, column] of matchLooseColumns(kind, header.number, unmatched, cellsOf, findings))
    fields.set(field, toColumn(kind, field, column, choices))

  const fieldAt = new Map([...fields].map(([field, { index }]) => [index, field]))
  const kept = candidates.filter(
    ({ index, isUsed }) => isUsed && (!fieldAt.has(index) || ALSO_KEPT_FIELDS.has(fieldAt.get(index) ?? '')),
  )
  const isUnknown = ({ index }: Column): boolean =>
    !fieldAt.has(index) && !disputed.has(index) && !candidates[index].isChosen
  const named = withUniqueHeaders(kept)
  return { kind, header, fields, kept: named, unknown: named.filter(isUnknown) }
}

function toCandidate(kind: SheetKind, index: number, header: string, cells: string[], chosen?: string): Candidate {
  const column = { index, header, cells, isUsed: cells.some(Boolean) }
  if (chosen !== undefined || withoutExtraPrefix(header) !== header) {
    return { ...column, isChosen: true, field: chosen, rank: CHOSEN }
  }
  const possible = possibleField(kind, header)
  // "Type" is open to doubt, but not above cells that spell out "delivery" and "pickup".
  const isSpelledOut = possible && FIELDS[kind][possible].words && cells.every((cell) => cell.length !== 1)
  const { field, rank = 0 } =
    meaningOf(kind, header) ?? (isSpelledOut && couldHold(kind, possible, cells) ? { field: possible, rank: 99 } : {})
  return { ...column, isChosen: false, field: field && bearOut(kind, field, header, cells) ? field : undefined, rank }
}

/** In a list without `supplied_from`, a header such as "Hub capacity" is the user's own, and its cells may be any text. */
function withoutStrayHubFields(candidates: readonly Candidate[]): readonly Candidate[] {
  if (candidates.some(({ field }) => field === 'supplied_from')) return candidates
  return candidates.map((column) =>
    !column.isChosen && Object.hasOwn(HUB_FIELDS, column.field ?? '') ? { ...column, field: undefined } : column,
  )
}

/** Whether the cells agree with what their header seems to mean. */
function bearOut(kind: SheetKind, field: string, header: string, cells: readonly string[]): boolean {
  if (field !== 'length_km' && MAYBE_DEGREES.test(normalise(header)))
    return cells.some((cell) => /\d[.,]\d{3}|\d°|\.\d+[,; ]+-?\d+\.\d/.test(cell))
  const { words } = FIELDS[kind][field]
  return !words || header === field || !cells.some(Boolean) || cells.some((cell) => words.has(normalise(cell)))
}

/** A column of words is worth a question only if all are known, and some are not the usual one. */
function couldHold(kind: SheetKind, field: string, cells: readonly string[]): boolean {
  const { words } = FIELDS[kind][field]
  if (!words) return true
  const values = cells.filter(Boolean).map((cell) => words.get(normalise(cell)))
  return !values.includes(undefined) && values.some((value) => value !== [...words.values()][0])
}

/** The column that gets the field, then those with an equal claim and other values. */
function contenders(kind: SheetKind, field: string, candidates: readonly Candidate[]): Candidate[] {
  const [best, ...others] = candidates
    .filter((column) => column.field === field)
    .sort((a, b) => Number(b.isChosen) - Number(a.isChosen) || Number(b.isUsed) - Number(a.isUsed) || a.rank - b.rank)
  if (!best) return []
  const outranks = FIELDS[kind][field].type === 'text' || best.rank <= 0
  const isRival = ({ isUsed, rank, cells }: Candidate): boolean =>
    isUsed &&
    (rank === best.rank || (!outranks && rank !== LESSER_RANK)) &&
    cells.some((cell, row) => cell !== best.cells[row])
  return [best, ...others.filter(isRival)]
}

export function toColumn(
  kind: SheetKind,
  field: string,
  { index, header }: Pick<Column, 'index' | 'header'>,
  choices: ColumnChoices,
): Column {
  const { type } = FIELDS[kind][field]
  const meaning = meaningOf(kind, header)
  const bracketed = unitSpelled(type, normalise(/[([]([^([]*)[)\]]$/.exec(header.slice(-30))?.[1] ?? ''))?.unit
  const stated = meaning?.field === field ? meaning.unit : bracketed
  const chosen = unitNamed(type, choices[index]?.unit)?.unit
  const { decimalMark } = choices[index] ?? {}
  return { index, header: header || `Column ${index + 1}`, unit: chosen ?? stated, isUnitChosen: !!chosen, decimalMark }
}

/** Route4Me's "cube" is the load in a list that has no other. MultiRoute Tour counts "Servicezeit" in seconds. */
function followOtherPlanners(fields: Map<string, Column>, header: SheetRow, choices: ColumnChoices): void {
  const [volume, service] = [fields.get('volume'), fields.get('service_minutes')]
  if (volume && normalise(volume.header) === 'cube' && !fields.has('demand') && !choices[volume.index]?.field) {
    fields.set('demand', volume).delete('volume')
  }
  const isFromMultiRoute = header.cells.some((cell) => /^Auftrags(bezeichnung|zeitfenster)/i.test(cell))
  if (service && normalise(service.header) === 'servicezeit' && isFromMultiRoute) {
    fields.set('service_minutes', { ...service, unit: service.unit ?? 's' })
  }
}

function withUniqueHeaders(columns: readonly Column[]): Column[] {
  const taken = new Set<string>(['__proto__'])
  return columns.map(({ index, header }) => {
    const stem = withoutExtraPrefix(header) || `Column ${index + 1}`
    let unique = stem
    for (let copy = 2; taken.has(unique); copy++) unique = `${stem} (${copy})`
    taken.add(unique)
    return { index, header: unique }
  })
}
