import { expect, test } from 'vitest'
import { InputError } from '../../../src-main/api/faults.ts'
import { FUZZ_ROUNDS, ODD_WORDS } from '../../support/damage.ts'
import { Dice, list } from '../../support/dice.ts'
import { extractOf, type Sketch, TOWN } from '../support/sketches.ts'
import { encodeExtract } from '../support/write-extract.ts'
import { prepared } from './support.ts'

const SKETCH: Sketch = {
  ...TOWN,
  ways: { ...TOWN.ways, ABEDA: { highway: '', natural: 'water' }, GCB: { highway: '', natural: 'coastline' } },
  relations: [
    { members: { from: 'BE', via: 'E', to: 'DEF' }, tags: { type: 'restriction', restriction: 'no_left_turn' } },
    { members: { from: 'AD', via: 'DEF', to: 'FG' }, tags: { type: 'restriction', restriction: 'only_straight_on' } },
    { members: { outer: 'ABC CF DEF AD' }, tags: { type: 'multipolygon', landuse: 'forest' } },
  ],
}
const KEYS = `highway oneway maxspeed maxweight maxheight duration route barrier place population name surface tracktype
  junction access restriction except type natural landuse waterway addr:housenumber addr:street addr:postcode`.split(
  /\s+/,
)
const VALUES = [
  ...ODD_WORDS,
  'yes',
  'ferry',
  'motorway',
  'city',
  'coastline',
  'roundabout',
  '1-99999999',
  "6'",
  '0 mph',
]
/** A road across the globe takes a good part of a second, so those are few. */
const FAR_DEGREES = [-89.99, 90, 179.9999, -180, 214]

/** The figures that a search rests on must be real, whatever was read. */
function expectReadOrRefused(bytes: Uint8Array, round: number): void {
  try {
    const { facts } = prepared(bytes)
    expect([facts.roadKm, ...Object.values(facts.box)].every(Number.isFinite)).toBe(true)
  } catch (error) {
    if (!(error instanceof InputError)) throw new Error(`In round ${round}`, { cause: error })
    expect(error.faults[0].file).toBe('town.osm.pbf')
  }
}

test.each([true, false])('an extract with changed bytes is read or refused by name (plain nodes: %s)', (plain) => {
  const tidy = encodeExtract(extractOf(SKETCH), { plain, raw: true })
  for (let round = 0; round < 60 * FUZZ_ROUNDS; round++) {
    const [dice, bytes] = [new Dice(round + 1), Buffer.from(tidy)]
    list(
      dice.whole(1, 4),
      () => (bytes[dice.whole(0, bytes.length - 1)] = dice.pick([0, 127, 255, dice.whole(0, 255)])),
    )
    expectReadOrRefused(bytes, round)
  }
})

test('a well-formed extract with senseless content is read or refused by name', () => {
  for (let round = 0; round < 80 * FUZZ_ROUNDS; round++) {
    const dice = new Dice(round + 1)
    const extract = structuredClone(extractOf(SKETCH))
    const [nodes, ways, relations] = [[...extract.nodes], [...extract.ways], [...extract.relations!]]
    const anyId = () => dice.pick([...nodes, ...ways, { id: 0 }, { id: 2 ** 50 }]).id
    const harms = [
      () => (dice.pick(ways).tags[dice.pick(KEYS)] = dice.pick(VALUES)),
      () => (dice.pick(relations).tags[dice.pick(KEYS)] = dice.pick(VALUES)),
      () => (dice.pick(nodes).tags = { name: 'A', [dice.pick(KEYS)]: dice.pick(VALUES) }),
      () =>
        Object.assign(
          dice.pick(nodes),
          dice.chance(80) ? { lat: 0, lon: 20 } : { [dice.pick(['lat', 'lon'])]: dice.pick(FAR_DEGREES) },
        ),
      () => (dice.pick([...nodes, ...ways]).id = anyId()),
      () => (dice.pick(ways).nodes = list(dice.whole(0, 5), anyId)),
      () => (dice.pick(dice.pick(relations).members).id = anyId()),
    ]
    list(dice.whole(1, 6), () => dice.pick(harms)())
    expectReadOrRefused(encodeExtract({ nodes, ways, relations }), round)
  }
})
