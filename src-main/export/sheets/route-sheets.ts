import { displayUnits } from '../../api/display-units.ts'
import { countOf } from '../../api/numbers.ts'
import type { SheetPage, SheetPages } from '../../api/sheet-pages.ts'
import { type Itinerary, itinerariesOf, type LeftOut, leftOutOf } from '../itinerary.ts'
import type { ExportOptions, OnProgress, PlannedDay } from '../planned-day.ts'
import { cautionsOf, warningsOf } from '../cautions.ts'
import { Booklet } from './booklet.ts'
import { hubTables } from './hub-tables.ts'
import { drawCautions, drawOverview } from './overview.ts'
import { leftOutTable, loadingTables, stopsTable } from './sheet-tables.ts'
import { drawTable } from './table.ts'
import { Typesetter } from './typesetter.ts'

/** Each driver starts a page. The customers who are on no route come last, for the dispatcher. */
export function layOutSheets(day: PlannedDay, options: ExportOptions, onProgress?: OnProgress): SheetPages {
  const typesetter = new Typesetter()
  const units = displayUnits(options)
  const all = itinerariesOf(day)

  function driverPages(itinerary: Itinerary): SheetPage[] {
    const { label, driver } = itinerary.route
    const booklet = new Booklet(typesetter, day, options.paper, {
      title: label,
      subtitle: `Driver: ${driver || '____________________'}`,
      runningTitle: driver ? `${label} · ${driver}` : label,
    })
    drawCautions(booklet, cautionsOf(day, itinerary))
    drawOverview(booklet, day, itinerary, units)
    const lists = [...loadingTables(itinerary), ...hubTables(itinerary, all)]
    for (const table of [stopsTable(itinerary, units), ...lists]) drawTable(booklet, table)
    return booklet.finish()
  }

  function leftOutPages(leftOut: readonly LeftOut[]): SheetPage[] {
    const title = leftOut.length > 0 ? 'Not served' : 'No routes'
    const subtitle = `For the dispatcher: ${countOf(leftOut.length, day.result.mode === 'streets' ? 'street' : 'customer')} on no route`
    const booklet = new Booklet(typesetter, day, options.paper, { title, subtitle, runningTitle: title })
    drawCautions(booklet, cautionsOf(day))
    drawTable(booklet, leftOutTable(leftOut, units))
    return booklet.finish()
  }

  const itineraries = all.filter(({ route }) => route.label === (options.route ?? route.label))
  const pages = itineraries.flatMap((itinerary, index) => {
    onProgress?.(index / itineraries.length)
    return driverPages(itinerary)
  })
  const leftOut = leftOutOf(day, options.route)
  if (leftOut.length > 0 || pages.length === 0) pages.push(...leftOutPages(leftOut))
  return {
    title: ['Route sheets', day.date, day.name, options.route].filter(Boolean).join(', '),
    paper: options.paper,
    pages,
    warnings: [...warningsOf(day), ...typesetter.warnings()],
  }
}
