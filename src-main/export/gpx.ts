// GPX 1.1: for each vehicle a route of its stops, which a satnav follows, and a track where the streets are known.
import { type DisplayUnits, displayUnits } from '../api/display-units.ts'
import { formatNumber } from '../api/numbers.ts'
import { MAP_CREDIT } from '../api/roads.ts'
import { describePartner, describeShare, describeStretch, type Spot, spotsOf } from '../api/visits.ts'
import { isText } from './agenda.ts'
import { cautionsOf, warningsOf } from './cautions.ts'
import { type Itinerary, itinerariesOf, nameOf, type Place, placesAlong, positionOf, type Visit } from './itinerary.ts'
import type { ExportOptions, LatLon, PlannedDay, Rendered } from './planned-day.ts'

interface Waypoint {
  readonly place: Place
  readonly name: string
  readonly type: string
  readonly time: number
  /** Where that is not the place's own position. */
  readonly spot?: Spot
  readonly remark?: string
}

const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

export function renderGpx(day: PlannedDay, options: ExportOptions): Rendered {
  const units = displayUnits(options)
  const itineraries = itinerariesOf(day, options.route)
  const points = (tag: string, itinerary: Itinerary): string[] =>
    waypointsOf(itinerary).flatMap((waypoint) => waypointElement(tag, waypoint, units))
  const nameElement = ({ route }: Itinerary): string =>
    element('name', [route.label, route.driver].filter(isText).join(', '))
  const tracks = itineraries.flatMap((itinerary) => {
    const track = day.streets?.get(itinerary.route.label)?.line?.map((position) => `<trkpt ${degrees(position)}/>`)
    return track ? ['<trk>', nameElement(itinerary), '<trkseg>', ...track, '</trkseg>', '</trk>'] : []
  })

  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Routebound" xmlns="http://www.topografix.com/GPX/1/1">',
    '<metadata>',
    element('name', ['Routes', day.date, day.name].filter(isText).join(', ')),
    element(
      'desc',
      [...cautionsOf(day), day.result.travel.description, tracks.length > 0 && MAP_CREDIT].filter(isText).join(' '),
    ),
    '</metadata>',
    // Many apps show only waypoints and tracks.
    ...itineraries.flatMap((itinerary) => points('wpt', itinerary)),
    ...itineraries.flatMap((itinerary) => ['<rte>', nameElement(itinerary), ...points('rtept', itinerary), '</rte>']),
    ...tracks,
    '</gpx>',
  ]
  const warnings = warningsOf(day, itineraries.flatMap(placesAlong))
  return { bytes: Buffer.from(`${lines.join('\n')}\n`), warnings }
}

function waypointsOf({ route, start, end, visits }: Itinerary): Waypoint[] {
  return [
    { place: start, name: nameOf(start), type: 'start', time: route.departure },
    ...visits.flatMap((visit) => visitWaypoints(visit, route)),
    ...(end ? [{ place: end, name: nameOf(end), type: 'end', time: route.return }] : []),
  ]
}

/** A street has one at each end, so that a satnav leads along it the right way. */
function visitWaypoints(
  { place, sequence, kind, stop, partner, unloaded }: Visit,
  { stops }: Itinerary['route'],
): Waypoint[] {
  const customer = 'demand' in place ? place : undefined
  const remarks = [
    customer?.street && describeStretch(customer, stop.reversed),
    customer && describeShare(stop, customer),
    partner && describePartner(partner, stops),
    unloaded !== undefined && `Unload ${formatNumber(unloaded)}`,
  ]
  const [spot, exit] = spotsOf(place, stop.reversed)
  const name = `${sequence}. ${nameOf(place)}`
  const entry = { place, spot, name, type: kind, time: stop.arrival, remark: remarks.find(isText) }
  return exit ? [entry, { place, spot: exit, name: `${name}, end`, type: 'street-end', time: stop.end }] : [entry]
}

/** The time is part of the description, since GPX's own is in UTC and a day has no time zone. */
function waypointElement(
  tag: string,
  { place, spot = place, name, type, time, remark }: Waypoint,
  { clock }: DisplayUnits,
): string[] {
  const position = positionOf(spot)
  if (!position) return []
  const description = [clock(time), remark, place.address, ...('phone' in place ? [place.phone, place.notes] : [])]
  // Apps show a description as HTML once they have read it, so angle brackets do not survive even escaped.
  const shown = description.filter(isText).join(' · ').replaceAll('<', '‹').replaceAll('>', '›')
  return [
    `<${tag} ${degrees(position)}>${element('name', name)}${element('desc', shown)}${element('type', type)}</${tag}>`,
  ]
}

/** GPX allows no exponent, and spells the date line -180. */
function degrees([lat, lon]: LatLon): string {
  return `lat="${lat.toFixed(6)}" lon="${lon.toFixed(6).replace(/^180/, '-180')}"`
}

function element(tag: string, text: string): string {
  const escaped = text.replace(NOT_IN_XML, '').replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  return `<${tag}>${escaped}</${tag}>`
}
