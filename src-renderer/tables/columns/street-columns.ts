import { type Customer, type Street, streetSchema } from '../../../src-main/api/records.ts'
import { units } from '../../ui/format.ts'
import { choice, degrees, distance, plainText, yesOrNo } from '../cell-formats.ts'
import { choicesOf, type Column, columnsOf } from './column.ts'

const ofRow = columnsOf<Customer>()
const ofStreet = columnsOf<Street>()

/** Typing into such a cell makes a street of a row that was none. */
function withinRow(column: Column<Street>): Column<Customer> {
  return {
    ...column,
    key: `street.${column.key}`,
    show: ({ street }) => (street ? column.show(street) : ''),
    retype: (row, text) => ({ ...row, street: column.retype(row.street ?? streetSchema.parse({}), text) }),
  }
}

export const streetEnds = [
  ofStreet('from', plainText, { title: 'From', width: 130, hint: 'Where it starts. With a matrix, that place’s id.' }),
  ofStreet('to', plainText, { title: 'To', width: 130 }),
  ofStreet('oneWay', yesOrNo, { title: 'One way', width: 76, choices: choicesOf({ no: 'No', yes: 'Yes' }) }),
].map(withinRow)

export const streetWork = ofRow('orderType', choice(), {
  title: 'Work',
  width: 92,
  choices: choicesOf({ pickup: 'Collect', delivery: 'Spread' }),
})

export function streetPosition(): Column<Customer>[] {
  const unplaced = { width: 104, placeholder: 'Not placed' }
  const length = { title: `Length, ${units.value.distanceUnit}`, width: 92, placeholder: 'Measured' }
  return [
    withinRow(ofStreet('lengthKm', distance, { ...length, hint: 'If empty, the day’s distance between its ends.' })),
    ofRow('lat', degrees, { title: 'From latitude', ...unplaced }),
    ofRow('lon', degrees, { title: 'From longitude', ...unplaced, width: 112 }),
    withinRow(ofStreet('toLat', degrees, { title: 'To latitude', ...unplaced })),
    withinRow(ofStreet('toLon', degrees, { title: 'To longitude', ...unplaced })),
  ]
}
