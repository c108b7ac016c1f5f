import { servesStreets } from '../../../src-main/api/modes.ts'
import type { Customer, DayTables } from '../../../src-main/api/records.ts'
import { amount, choice, labels, optionalNumber, plainText, windows, yesOrNo } from '../cell-formats.ts'
import { choicesOf, columnsOf, ofRule, rowChoices, type Column } from './column.ts'
import { address, idAndName, position, service } from './place-columns.ts'
import { streetEnds, streetPosition, streetWork } from './street-columns.ts'

const column = columnsOf<Customer>()

const loadColumns = [
  column('demand', amount, { title: 'Demand', width: 74 }),
  ...ofRule(
    'dimensions',
    column('volume', amount, { title: 'Volume', width: 70 }),
    column('pallets', amount, { title: 'Pallets', width: 66 }),
  ),
  ...ofRule(
    'uncertainty',
    column('extraDemand', amount, { title: 'Extra demand', width: 102, hint: 'How much larger it may turn out.' }),
    column('zone', plainText, { title: 'Zone', width: 84, hint: 'The settings may give each zone a budget.' }),
  ),
]

const orderColumns = [
  ...ofRule(
    'pickups',
    column('orderType', choice(), {
      title: 'Order type',
      width: 96,
      choices: choicesOf({ delivery: 'Delivery', pickup: 'Pickup' }),
    }),
  ),
]

const modeColumns = [
  ...ofRule(
    'pairs',
    column('pairId', plainText, {
      title: 'Pair',
      width: 76,
      hint: 'The same at a pickup and at the delivery that it is for.',
    }),
  ),
  ...ofRule(
    'split',
    column('maySplit', yesOrNo, { title: 'May split', width: 80, choices: choicesOf({ no: 'No', yes: 'Yes' }) }),
  ),
]

const deliveryColumns = [
  ...ofRule(
    'lockers',
    column('delivery', choice(), {
      title: 'Deliver to',
      width: 90,
      choices: choicesOf({ home: 'Home', locker: 'Locker', either: 'Either' }),
    }),
    column('lockerCost', amount, { title: 'Locker cost', width: 92, hint: 'Paid if the order is left in a locker.' }),
  ),
  ...ofRule(
    'optional',
    column('skipPenalty', optionalNumber, { title: 'Skip penalty', width: 96, placeholder: 'Must serve' }),
  ),
  ...ofRule('skills', column('requires', labels, { title: 'Requires', width: 110, hint: 'Skills, with ; between.' })),
  ...ofRule(
    'access',
    column('allowedVehicles', labels, {
      title: 'Allowed vehicles',
      width: 124,
      placeholder: 'All',
      hint: "Vehicle types' ids, with ; between.",
    }),
  ),
]

function pinColumns({ vehicles }: DayTables): Column<Customer>[] {
  const choices = [{ value: '', label: 'No pin' }, ...rowChoices(vehicles)]
  const type = column('pinnedVehicle', plainText, { title: 'Pinned to', width: 130, choices })
  return ofRule(
    'pins',
    // A number means nothing in another type.
    { ...type, retype: (row, text) => type.retype({ ...row, pinnedNumber: null }, text) },
    column('pinnedNumber', optionalNumber, {
      title: 'Pinned number',
      width: 110,
      placeholder: 'Any',
      hint: 'Which vehicle of the type: 2 for Van 2.',
    }),
  )
}

export function customerColumns(day: DayTables): Column[] {
  const hasSeveral = day.customers.some((customer) => customer.windows.length > 1)
  const hint = 'Such as 8-12, or several: 8-10; 14-16.'
  const width = windows.show([{ start: 36_000, end: 36_000 }]).length * (hasSeveral ? 17 : 10)
  const hasStreets = servesStreets(day)
  return [
    ...idAndName,
    ...(hasStreets ? streetEnds : []),
    column('windows', windows, { title: 'Time window', width, placeholder: 'Any time', hint }),
    ...loadColumns,
    ...(hasStreets ? [streetWork] : orderColumns),
    ...modeColumns,
    service,
    ...deliveryColumns,
    ...pinColumns(day),
    ...(hasStreets ? streetPosition() : [address, ...position]),
    column('phone', plainText, { title: 'Phone', width: 120 }),
    column('notes', plainText, { title: 'Notes', width: 240 }),
  ]
}
