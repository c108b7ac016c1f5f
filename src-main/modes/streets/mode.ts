// Streets that are driven from end to end, with sites where vehicles unload or load again.
import type { Customer } from '../../api/records.ts'
import { type Complaint, rowFaults } from '../../day/row-faults.ts'
import type { Mode } from '../mode.ts'
import { streetsVariant } from './variant.ts'

export const streetsMode: Mode = {
  refuses: ['speeds'],
  origin: ({ customers }) => ({ table: 'customers', id: customers.find(({ street }) => street)?.id }),
  faults({ customers }) {
    const [first, ...streets] = customers.filter(({ street }) => street !== null)
    const addresses = customers.filter(({ street }) => street === null)
    const contrary = streets.filter(({ orderType }) => orderType !== first.orderType)
    return [
      ...rowFaults('customers', addresses.slice(0, 1), [notAStreet]),
      ...rowFaults('customers', contrary.slice(0, 1), [(street) => otherWork(street, first)]),
    ]
  },
  variantOf: streetsVariant,
}

function notAStreet({ id }: Customer): Complaint {
  return {
    column: 'id',
    problem: `One day cannot have both streets to serve and customers at an address, such as "${id}".`,
    remedy: 'Plan them as two days, or list it as a street with both ends at the same position.',
  }
}

function otherWork(street: Customer, other: Customer): Complaint {
  const [collected, spread] = street.orderType === 'pickup' ? [street, other] : [other, street]
  return {
    column: 'order_type',
    problem: `One day cannot both collect from streets, as from "${collected.id}", and deliver to them, as to "${spread.id}".`,
    remedy: 'Give all streets the same order_type, or plan them as two days.',
  }
}
