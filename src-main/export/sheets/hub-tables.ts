// What goes to each hub, for whoever loads a truck and whoever sorts the goods there.
import { countOf, formatNumber } from '../../api/numbers.ts'
import { type Itinerary, nameOf } from '../itinerary.ts'
import { detail, inOneLine } from './sheet-tables.ts'
import type { Row, Table } from './table.ts'

/** One for each hub that `truck` calls at. `all` are the plan's routes. */
export function hubTables(truck: Itinerary, all: readonly Itinerary[]): Table[] {
  return truck.visits.flatMap(({ kind, place: hub, unloaded = 0 }): Table | [] => {
    const vans = kind === 'hub' && unloaded > 0 ? all.filter(({ start }) => start === hub) : []
    const loads = vans.flatMap(({ route, visits }) =>
      visits.flatMap(({ orders }) => orders.map((order) => ({ route, order }))),
    )
    if (loads.length === 0) return []
    const others = all.filter(
      (other) => other !== truck && other.visits.some(({ place, unloaded }) => place === hub && unloaded),
    )
    const share = `This truck brings ${formatNumber(unloaded)} of them; the rest comes with ${others.map(({ route }) => route.label).join(', ')}.`
    const rows = loads.map(({ route, order }, position): Row => ({
      cells: [
        'tick',
        [{ text: route.label, mostLines: 2 }],
        [{ text: nameOf(order), mostLines: 2 }],
        [{ text: order.id }],
        inOneLine([order]),
      ],
      keepsWithNext: position === loads.length - 1,
    }))
    const total = [
      [],
      [],
      [{ text: countOf(loads.length, 'order'), bold: true }],
      [],
      inOneLine(loads.map(({ order }) => order)),
    ]
    return {
      title: [
        { text: `Orders for ${nameOf(hub)}`, size: 12, bold: true, mostLines: 2 },
        { ...detail(others.length > 0 ? share : ''), mostLines: 3 },
      ],
      columns: [
        { heading: '', width: 18 },
        { heading: 'Van', width: 120 },
        { heading: 'Customer', width: 190 },
        { heading: 'Id', width: 80 },
        { heading: 'Quantity', width: 115, align: 'right' },
      ],
      rows: [...rows, { cells: total, shaded: true }],
    }
  })
}
