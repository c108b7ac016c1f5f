// Reads xlsx (ECMA-376) itself, since the ready readers hide the number formats that give ids their leading zeros.
import { join } from 'node:path/posix'
import { InputError } from '../../../api/faults.ts'
import type { Sheet } from '../../sheet.ts'
import type { Extent } from '../row-collector.ts'
import { damaged } from '../unzip.ts'
import { builtInFormat, numberShower, type ShowNumber } from './number-formats.ts'
import { readWorksheet } from './read-worksheet.ts'
import { RichText, walkXml } from './walk-xml.ts'

export const WORKBOOK_PATH = 'xl/workbook.xml'
export const isWorkbookPart = (path: string): boolean => /^xl\/((worksheets|_rels)\/)?[^/]+\.(xml|rels)$/.test(path)

/** The sheets that hold anything, in the workbook's order. */
export function readWorkbook(
  file: string,
  parts: ReadonlyMap<string, Uint8Array>,
  mostSheets: number,
  extent: Extent,
): Sheet[] {
  const related: { id?: string; type: string; part?: Uint8Array }[] = []
  walkXml(file, parts.get('xl/_rels/workbook.xml.rels'), {
    open(name, attribute) {
      if (name !== 'Relationship') return
      const target = attribute('Target') ?? ''
      const part = parts.get(target.startsWith('/') ? target.slice(1) : join('xl', target))
      related.push({ id: attribute('Id'), type: attribute('Type')?.split('/').at(-1) ?? '', part })
    },
  })

  let isFrom1904 = false
  const listed: { name: string; isHidden: boolean; id?: string }[] = []
  walkXml(file, parts.get(WORKBOOK_PATH), {
    open(name, attribute) {
      if (name === 'workbookPr') isFrom1904 = /^(1|true)$/.test(attribute('date1904') ?? '')
      if (name !== 'sheet') return
      listed.push({
        name: attribute('name') ?? '',
        isHidden: /hidden/i.test(attribute('state') ?? ''),
        id: attribute('id'),
      })
    },
  })
  if (listed.length > mostSheets) {
    const problem = `The limit is ${mostSheets} sheets.`
    throw new InputError({ file, problem, remedy: "Save only this day's sheets." })
  }

  const partOf = (wanted: string): Uint8Array | undefined => related.find(({ type }) => type === wanted)?.part
  const shared = {
    strings: readStrings(file, partOf('sharedStrings')),
    styles: readStyles(file, partOf('styles'), isFrom1904),
  }
  const sheets = listed.flatMap(({ name, isHidden, id }) => {
    const relation = related.find((other) => other.id === id)
    if (relation && relation.type !== 'worksheet') return []
    if (!relation?.part) throw damaged(file)
    return { name, isHidden, ...readWorksheet(file, relation.part, shared, extent) }
  })
  return sheets
    .filter(({ rows }) => rows.length > 0)
    .map(({ name, findings, ...sheet }, _, { length }) => {
      const label = length > 1 ? `${file}, sheet ${name}` : file
      const located = findings.map((finding) => ({ ...finding, file: label }))
      return { ...sheet, file: label, names: [name, file], separator: '', findings: located }
    })
}

function readStrings(file: string, part: Uint8Array | undefined): string[] {
  const strings: string[] = []
  const text = new RichText()
  walkXml(file, part, {
    open: (name) => text.open(name),
    close: (name, content) => (name === 'si' ? strings.push(text.take()) : text.close(name, content)),
  })
  return strings
}

function readStyles(file: string, part: Uint8Array | undefined, isFrom1904: boolean): ShowNumber[] {
  const formats = new Map<number, string>()
  const styles: ShowNumber[] = []
  let isInCellStyles = false
  walkXml(file, part, {
    open(name, attribute) {
      const id = Number(attribute('numFmtId') ?? 0)
      if (name === 'cellXfs') isInCellStyles = true
      else if (name === 'numFmt') formats.set(id, attribute('formatCode') ?? '')
      else if (name === 'xf' && isInCellStyles)
        styles.push(numberShower(formats.get(id) ?? builtInFormat(id), isFrom1904))
    },
    close: (name) => (isInCellStyles &&= name !== 'cellXfs'),
  })
  return styles
}
