// A file's format is told by its bytes, since names lie: many an ".xls" is text.
import { basename } from 'node:path/posix'
import { InputError } from '../../api/faults.ts'
import type { SheetChoices, SheetKind } from '../../api/import-choices.ts'
import { requireReadableSize } from '../../api/limits.ts'
import { OpenQuestion } from '../findings.ts'
import type { Sheet } from '../sheet.ts'
import { readCsv } from './read-csv.ts'
import type { Extent } from './row-collector.ts'
import { unzip } from './unzip.ts'
import { isWorkbookPart, readWorkbook, WORKBOOK_PATH } from './xlsx/read-workbook.ts'

export interface SourceFile {
  readonly name: string
  readonly bytes: Uint8Array
  /** What it holds, unless it is a workbook whose sheets say otherwise. */
  readonly kind?: SheetKind
  readonly sheets?: readonly SheetChoices[]
}

const ZIP = '504b0304'
const OLD_OR_LOCKED_WORKBOOK = 'd0cf11e0'
const PDF = '25504446'
const MOST_SHEETS = 100
const SAVE_AS = 'Save it from the spreadsheet as .xlsx or "CSV UTF-8".'

const isListInArchive = (path: string): boolean => /\.(csv|tsv)$/i.test(path) && !basename(path).startsWith('.')

/** Never throws for bad input: a file that cannot be read gives one sheet that says why. */
export function unpack(source: SourceFile): Sheet[] {
  let whole: Sheet[] | undefined
  return readSheets(source, 'table').map((sheet, index) => {
    // A fault further down a workbook leaves just the sheet that explains it.
    const readWhole = (): Sheet => (whole ??= readSheets(source, 'whole'))[index] ?? whole[0]
    return sheet.isCutShort ? { ...sheet, readWhole } : sheet
  })
}

function readSheets({ name, bytes, sheets = [] }: SourceFile, extent: Extent): Sheet[] {
  return orExplanation(name, () => {
    requireReadableSize(name, bytes.length)
    const refusal = (problem: string): InputError => new InputError({ file: name, problem, remedy: SAVE_AS })
    const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex')
    if (signature === OLD_OR_LOCKED_WORKBOOK)
      throw refusal('This workbook is in the old .xls format, or has a password.')
    if (signature === PDF) throw refusal('This is a PDF, not a list.')
    if (signature !== ZIP) return [readCsv(name, bytes, sheets[0]?.encoding, extent)]

    const entries = unzip(name, bytes, (path) => isWorkbookPart(path) || isListInArchive(path))
    const lists = [...entries].filter(([path]) => isListInArchive(path))
    if (lists.length > MOST_SHEETS) throw refusal(`The archive has more than ${MOST_SHEETS} lists.`)
    const found = entries.has(WORKBOOK_PATH)
      ? readWorkbook(name, entries, MOST_SHEETS, extent)
      : lists.flatMap(([path, content], index) =>
          orExplanation(basename(path), () => [readCsv(basename(path), content, sheets[index]?.encoding, extent)]),
        )
    if (found.length === 0) throw refusal('This is not an .xlsx workbook with data, nor an archive of CSV files.')
    return found
  })
}

function orExplanation(file: string, read: () => Sheet[]): Sheet[] {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const question = error instanceof OpenQuestion ? error.question : undefined
    const findings = error.faults.map((fault) => ({ ...fault, blocks: true, question }))
    return [{ file, names: [file], rows: [], separator: '', findings }]
  }
}
