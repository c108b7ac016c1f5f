// The kinds of day beyond the ordinary one. Each follows from the day's rows; see docs/modes.md.
import type { Customer, DaySettings, DayTables, Depot, Vehicle } from './records.ts'

/** As a sentence names them, after "a day with". */
export const MODE_NOUNS = {
  split: 'split orders',
  pairs: 'pickup and delivery pairs',
  hubs: 'hubs',
  streets: 'streets to serve',
} as const

export type ModeName = keyof typeof MODE_NOUNS

type Rows = Pick<DayTables, 'customers' | 'depots'> & { readonly settings: Pick<DaySettings, 'splitOrders'> }

/** None for an ordinary day. With more than one, it cannot be planned. */
export function modesOf(day: Rows): ModeName[] {
  const { customers, depots, settings } = day
  const isInUse: Record<ModeName, boolean> = {
    streets: servesStreets(day),
    hubs: depots.some(isHub),
    pairs: customers.some(({ pairId }) => pairId !== ''),
    split: settings.splitOrders || customers.some((customer) => customer.maySplit),
  }
  return (Object.keys(isInUse) as ModeName[]).filter((mode) => isInUse[mode])
}

export function maySplit(customer: Customer, { splitOrders }: Rows['settings']): boolean {
  return splitOrders || customer.maySplit
}

export function servesStreets({ customers }: Pick<DayTables, 'customers'>): boolean {
  return customers.some(({ street }) => street !== null)
}

/** As against spreading something on them. */
export function collectsFromStreets({ customers }: Pick<DayTables, 'customers'>): boolean {
  return customers.find(({ street }) => street !== null)?.orderType === 'pickup'
}

export const isHub = ({ suppliedFrom }: Depot): boolean => suppliedFrom !== ''

/** A truck is based at a depot that supplies hubs, and calls only at those. */
export function isTruck({ depots }: Pick<DayTables, 'depots'>, { depot }: Vehicle): boolean {
  return depot !== '' && depots.some(({ suppliedFrom }) => suppliedFrom === depot)
}

/** The rows under each `pairId`. */
export function pairsOf(customers: readonly Customer[]): Map<string, Customer[]> {
  return Map.groupBy(
    customers.filter(({ pairId }) => pairId !== ''),
    ({ pairId }) => pairId,
  )
}

/** By a customer's id, the other end of its pair. */
export function partnersById(customers: readonly Customer[]): Map<string, Customer> {
  const whole = [...pairsOf(customers).values()].filter(({ length }) => length === 2)
  return new Map(whole.flatMap((ends) => ends.map(({ id }, end) => [id, ends[1 - end]] as const)))
}

/** A pair's size and penalty need be stated at only one of its ends. This gives the other end its share. */
export function withPairsCompleted(customers: readonly Customer[]): readonly Customer[] {
  const partners = partnersById(customers)
  if (partners.size === 0) return customers
  return customers.map((customer) => {
    const partner = partners.get(customer.id)
    if (!partner) return customer
    return {
      ...customer,
      demand: customer.demand || partner.demand,
      volume: customer.volume || partner.volume,
      pallets: customer.pallets || partner.pallets,
      skipPenalty: customer.skipPenalty ?? (partner.skipPenalty === null ? null : 0),
    }
  })
}
