import { partFilledBy } from '../../api/import-choices.ts'
import type { RecordOf, TableName } from '../../api/records.ts'
import type { CellReader } from '../cell-reader.ts'
import { quoted } from '../cells/cell-error.ts'
import type { DayDraft, Origin } from '../day-draft.ts'
import { answer, ask } from '../findings.ts'
import type { SheetRow } from '../sheet.ts'
import type { Properties } from './row-fields.ts'

const ROUNDED_BY_A_SPREADSHEET = /^\d[.,]\d+E\+\d\d$/
const REMEDY = 'Give each row its own.'

const labelOf = ({ name, address }: { name?: unknown; address?: unknown }): string => `${name ?? ''}\n${address ?? ''}`

interface EarlierRows {
  /** Those whose ids a row with the same name and address keeps. */
  readonly rows: readonly RecordOf<TableName>[]
  /** Never made up for a new row. */
  readonly ids: readonly string[]
}

/** Plans, locks and the matrix outlast a replaced list of stops, and must not come to mean other ones. */
function earlierRows(table: TableName, { day, target, kinds }: DayDraft): EarlierRows {
  const current: readonly RecordOf<TableName>[] = day[table]
  const idsOf = (rows: typeof current): string[] => rows.map(({ id }) => id)
  const retired = target.retiredIds ?? []
  if (target.mode === 'update') return { rows: current, ids: [...idsOf(current), ...retired] }
  // A matrix that comes with the list knows its rows by their numbers, as vehicles do their depots.
  if (kinds.has('matrix') || table === 'depots' || table === 'vehicles') return { rows: [], ids: idsOf(current) }
  const replaced: typeof current = target.day[table]
  const rows = replaced.filter(({ name }) => table === 'customers' || !name)
  return { rows, ids: [...idsOf(current), ...idsOf(replaced), ...retired] }
}

/** Gives each row of a sheet its id, and notes it in `origins`. */
export class RowIds {
  readonly #cells: CellReader
  readonly #origins: Map<string, Origin>
  readonly #taken: Set<string>
  readonly #idsByLabel: Map<string, RecordOf<TableName>[]>
  readonly #lastNumbers = new Map<string, number>()
  /** The last row so far with each id that came more than once. */
  readonly #latestRepeats = new Map<string, SheetRow>()

  constructor(cells: CellReader, table: TableName, draft: DayDraft) {
    const [earlier, origins] = [earlierRows(table, draft), draft.origins(table)]
    this.#cells = cells
    this.#origins = origins
    this.#taken = new Set([...earlier.ids, ...cells.rows.map((row) => cells.text(row, 'id'))])
    const labelled = earlier.rows.filter((record) => labelOf(record).trim() && !origins.has(record.id))
    this.#idsByLabel = Map.groupBy(labelled, labelOf)

    const rounded = cells.rows.find((row) => ROUNDED_BY_A_SPREADSHEET.test(cells.text(row, 'id')))
    if (rounded) {
      const problem = `${quoted(cells.text(rounded, 'id'))} looks like a long id that a spreadsheet has rounded.`
      cells.findings.warn({
        ...cells.at(rounded, 'id'),
        problem,
        remedy: 'Format the column as text, and export it again.',
      })
    }
  }

  /** The id of the row that this one stands for, if any, without claiming it. */
  peek(row: SheetRow, properties: Properties): string {
    if (this.#cells.has('id')) return this.#cells.text(row, 'id')
    return this.#idsByLabel.get(labelOf(properties))?.at(0)?.id ?? ''
  }

  /** `undefined` when the row has none that it can use. */
  claim(row: SheetRow, properties: Properties): string | undefined {
    const cells = this.#cells
    const id = cells.has('id') ? cells.text(row, 'id') : this.#makeUp(properties)
    const twin = this.#origins.get(id)
    if (id === '') {
      const numbering = answer('Number them', cells.writing(row, { id: this.#unused('') }))
      const leaving = answer('Leave them out', { rows: { [row.number]: false } })
      cells.refuse(row, 'id', 'The id is empty.', REMEDY, ask('What about rows without an id?', numbering, leaving))
    } else if (twin) this.#refuseRepeat(row, id, twin)
    else this.#origins.set(id, { cells, row })
    return id === '' || twin ? undefined : id
  }

  #refuseRepeat(row: SheetRow, id: string, twin: Origin): void {
    const cells = this.#cells
    const isHere = twin.cells === cells
    const before = this.#latestRepeats.get(id) ?? twin.row
    this.#latestRepeats.set(id, row)
    const question = ask(
      'What about rows with the same id?',
      answer('Keep all, and number the repeats', cells.writing(row, { id: this.#unused(`${id}-`, 2) })),
      answer('Keep the first', { rows: { [row.number]: false } }),
      ...(isHere ? [answer('Keep the last', { rows: { [before.number]: false } })] : []),
    )
    const place = `${isHere ? '' : `${twin.cells.sheet.file}, `}row ${twin.row.number}`
    cells.refuse(row, 'id', `${quoted(id)} is a duplicate of the id in ${place}.`, REMEDY, question)
  }

  /** A row that the day has under the same name and address keeps its id. Depots go by name, as vehicles refer to them. */
  #makeUp(properties: Properties): string {
    const known = this.#idsByLabel.get(labelOf(properties))?.shift()?.id
    return (
      known ?? ((partFilledBy(this.#cells.kind) !== 'customers' && (properties.name as string)) || this.#unused(''))
    )
  }

  #unused(prefix: string, from = 1): string {
    let number = (this.#lastNumbers.get(prefix) ?? from - 1) + 1
    while (this.#taken.has(prefix + number)) number++
    this.#lastNumbers.set(prefix, number)
    return prefix + number
  }
}
