import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ParsedRequestOf } from '../api/contract.ts'
import type { Sample } from '../api/day.ts'
import { InputError } from '../api/faults.ts'
import type { SheetKind } from '../api/import-choices.ts'
import { requireRequestSize } from '../api/limits.ts'
import { countOf } from '../api/numbers.ts'
import { TABLES } from '../api/records.ts'
import type { DayInput } from '../day/day-input.ts'
import { forgetUnpacked, unpackRemembering } from '../import/files/unpack-cache.ts'
import { toPreview } from '../import/preview.ts'
import { readDay } from '../import/read-day.ts'
import { EMPTY_DAY, readFiles, type Reading, requireNoFaults } from '../import/read-files.ts'
import { rememberMapping } from '../import/remembered-mappings.ts'
import { noteNewAddress, rememberPositions } from '../import/remembered-positions.ts'
import { retiredIds, retireIds } from '../store/retired-ids.ts'
import type { Workspace } from '../store/workspace.ts'
import type { Handlers } from './context.ts'
import { createDay, viewDay } from './day-handlers.ts'

type ImportRequest = ParsedRequestOf<'importFiles'>

function read({ into, mode, files }: ImportRequest, day: DayInput, { memories }: Workspace): Reading {
  requireRequestSize(files.reduce((sum, { base64 }) => sum + base64.length, 0))
  const sources = files.map(({ base64, ...file }) => ({ ...file, bytes: Buffer.from(base64, 'base64') }))
  const how = 'dayId' in into ? { mode, retiredIds: retiredIds(memories, into.dayId) } : { mode: 'replace' as const }
  return readFiles(sources, { day, memories, ...how }, unpackRemembering(sources))
}

/** The day that an import goes into, without making it if it is new. */
function foresee({ into }: ImportRequest, { days }: Workspace): DayInput {
  if ('dayId' in into) return days.snapshot(into.dayId).input
  return into.fleetFrom ? { ...days.snapshot(into.fleetFrom).input, customers: [], matrix: null } : EMPTY_DAY
}

function store({ days }: Workspace, dayId: number, input: DayInput, kinds: ReadonlySet<SheetKind>): void {
  for (const table of TABLES) if (kinds.has(table)) days.replaceTable(dayId, table, input[table])
  if (kinds.has('settings') || kinds.has('zones')) days.setSettings(dayId, input.settings)
  if (kinds.has('matrix')) days.setMatrix(dayId, input.matrix)
}

/** Notes what the import means for the rows that the day had. */
function noteChanges({ memories }: Workspace, dayId: number, { draft }: Reading): void {
  const gone: string[] = []
  for (const table of TABLES) {
    const now = new Map(draft.day[table].map((row) => [row.id, row]))
    for (const before of draft.target.day[table]) {
      const [after, origin] = [now.get(before.id), draft.origins(table).get(before.id)]
      if (!after) gone.push(before.id)
      else if (origin && draft.target.mode === 'update' && !origin.cells.has('address'))
        noteNewAddress(memories, before, after)
    }
  }
  retireIds(memories, dayId, gone)
}

function remember({ memories }: Workspace, { sheets, draft }: Reading): void {
  for (const table of TABLES) rememberPositions(memories, table, draft.imported(table))
  for (const { sheet, kind, choices, mapping } of sheets.flatMap(({ cells }) => cells ?? [])) {
    if (!choices.columns && !choices.forget) continue
    rememberMapping(memories, sheet, { kind, headerRow: mapping.header.number, columns: choices.columns ?? {} })
  }
}

function listSamples(folder: string): Sample[] {
  return JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')) as Sample[]
}

export const importHandlers = {
  previewImport: (request, { workspace }) => toPreview(read(request, foresee(request, workspace), workspace)),

  importFiles(request, { workspace }) {
    const { into, files } = request
    return workspace.transaction(
      () => {
        const dayId = 'dayId' in into ? into.dayId : createDay(workspace, into)
        const reading = read(request, workspace.days.snapshot(dayId).input, workspace)
        const warnings = requireNoFaults(reading)
        store(workspace, dayId, reading.draft.day, reading.draft.changed)
        if ('dayId' in into) noteChanges(workspace, dayId, reading)
        remember(workspace, reading)
        forgetUnpacked()
        const sheets = reading.sheets.flatMap(({ cells }) =>
          cells ? { name: cells.sheet.file, kind: cells.kind, rows: cells.rows.length } : [],
        )
        return { day: viewDay(workspace, dayId), sheets, warnings }
      },
      `Import ${files.length === 1 ? files[0].name : countOf(files.length, 'file')}`,
    )
  },

  listSamples: (_, { samplesFolder }) => listSamples(samplesFolder),

  openSample({ sampleId, date }, { workspace, samplesFolder }) {
    const sample = listSamples(samplesFolder).find(({ id }) => id === sampleId)
    if (!sample) throw new InputError({ problem: `There is no sample "${sampleId}".`, remedy: 'Choose a listed one.' })
    const { input, kinds } = readDay(join(samplesFolder, sample.id))
    return workspace.transaction(() => {
      const dayId = createDay(workspace, { date, name: sample.title })
      store(workspace, dayId, input, kinds)
      return viewDay(workspace, dayId)
    })
  },
} satisfies Partial<Handlers>
