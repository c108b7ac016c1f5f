// Orders that several vehicles share.
import { maySplit } from '../../api/modes.ts'
import { availableVehicles } from '../../day/places.ts'
import { rowFaults } from '../../day/row-faults.ts'
import { tooManyLoads } from '../too-many-loads.ts'
import type { Mode } from '../mode.ts'
import { splitVariant } from './variant.ts'

export const splitMode: Mode = {
  refuses: ['pickups', 'reloading', 'dimensions'],
  wayOut: 'turn splitting off (may_split, and the setting split_orders)',
  origin({ customers }) {
    const marked = customers.find((customer) => customer.maySplit)
    return marked ? { table: 'customers', id: marked.id, column: 'may_split' } : { column: 'split_orders' }
  },
  faults(day) {
    const divisible = day.customers.filter((customer) => maySplit(customer, day.settings))
    const bulky = divisible.filter(({ volume, pallets }) => volume > 0 || pallets > 0).slice(0, 1)
    return [
      ...rowFaults('customers', bulky, [
        ({ id, volume }) => ({
          column: volume > 0 ? 'volume' : 'pallets',
          problem: `Only the demand of an order can be split, and "${id}" also has ${volume > 0 ? 'a volume' : 'pallets'}.`,
          remedy: 'Give the size of such orders as their demand alone, in pallets if you like.',
        }),
      ]),
      ...tooManyLoads(divisible, availableVehicles(day)),
    ]
  },
  variantOf: splitVariant,
}
