import fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import {
  mergeChoices,
  SHEET_KINDS,
  type SheetChoices,
  sheetChoicesSchema,
} from '../../../src-main/api/import-choices.ts'
import { FUZZ_ROUNDS } from '../../support/damage.ts'
import { TINY_DAY } from '../support/days.ts'
import { type Content, preview } from './reading.ts'
import { workbook } from './workbooks.ts'

const TEXTS = Object.entries({
  ...TINY_DAY,
  'list.csv':
    'id;lat;lon;GPS;from;to;Duration;Weight;type\n1;50,1;7;;8:00;930;5;1.250 kg;D\n2;;;7 50;1/3/27 9:00;;1h;2;depot\n3;50;7',
  'distances.csv': ',a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0',
  'settings.csv': 'setting,value\nspeed_kmh,40\nwindow_bounds,end',
  'zones.csv': 'zone,budget\nnorth,4',
  'locks.csv': 'vehicle,number,stop,locker\nvan,1,a,\nvan,1,b,L',
})
const WORKBOOK = workbook(
  {
    a: [
      ['id', 'from', 'demand'],
      [[7, '000'], [0.4, 20], 2],
      ['b', [46447.4, 22]],
    ],
  },
  { merged: 'C2:C3' },
)

const MARKS = ['"', ',', ';', '\n', '1e999', '999999999999', '\0', '-', ':', '<', '/>', '__proto__', 'constructor']
const scrap = fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom(...MARKS))
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), scrap), { maxLength: 4 })
const edited = (text: string, changes: [number, number, string][]) =>
  changes.reduce(
    (now, [at, cut, put]) => now.slice(0, at % now.length) + put + now.slice((at % now.length) + cut),
    text,
  )

const choices = fc.record(
  {
    kind: fc.constantFrom(...SHEET_KINDS),
    headerRow: fc.nat(3),
    columns: fc.dictionary(
      fc.constantFrom('0', '1', '2', '9'),
      fc.record({
        field: fc.constantFrom('', 'id', 'lat', 'km', 'demand', 'constructor'),
        unit: fc.constantFrom('', 's', 'lb'),
      }),
    ),
    cells: fc.dictionary(fc.constantFrom('1:0', '2:0', '2:1', '3:12'), scrap),
  },
  { requiredKeys: [] },
)

/** Reading must not throw, nor must it after any answer. */
function expectOnlyLocatedFindings(name: string, content: Content, chosen: SheetChoices = {}) {
  const { findings } = preview({ [name]: content }, chosen).sheets[0]
  for (const { file, problem, remedy } of findings) {
    expect(file).toContain(name)
    expect(`${problem} ${remedy}`).toMatch(/^(?!.*(undefined|NaN|\[object)).+\. .+\.$/s)
  }
  for (const answer of findings[0]?.question?.answers ?? []) {
    preview({ [name]: content }, mergeChoices([chosen, sheetChoicesSchema.parse(answer.choices)]))
  }
}

const settings = (numRuns: number) => ({ seed: 7, numRuns: numRuns * FUZZ_ROUNDS, endOnFailure: true })

test('damaged text gives only located findings, whatever is chosen', () => {
  const property = fc.property(
    fc.constantFrom(...TEXTS),
    edits,
    fc.oneof(fc.constant({}), choices),
    ([name, text], changes, chosen) => expectOnlyLocatedFindings(name, edited(text, changes), chosen),
  )
  fc.assert(property, settings(600))
})

test('a workbook with damaged parts gives only located findings', () => {
  const parts = unzipSync(WORKBOOK)
  const property = fc.property(fc.constantFrom(...Object.keys(parts)), edits, (path, changes) =>
    expectOnlyLocatedFindings(
      'a.xlsx',
      zipSync({ ...parts, [path]: strToU8(edited(strFromU8(parts[path]), changes)) }, { level: 0 }),
    ),
  )
  fc.assert(property, settings(400))
})

test('damaged bytes give only located findings', () => {
  const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 5 })
  const property = fc.property(
    fc.constantFrom(WORKBOOK, strToU8(TINY_DAY['customers.csv'])),
    flips,
    (tidy, changes) => {
      const bytes = tidy.slice()
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte
      expectOnlyLocatedFindings('list', bytes)
    },
  )
  fc.assert(property, settings(300))
})
