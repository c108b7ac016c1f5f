/** Green vehicle routing (Andelmin and Bartolini 2017): a range, stations and a longest duration, in miles and minutes. */
import type { Problem, Travel } from '../problem/problem.ts'
import { FINEST_SCALE as SCALE, type Point, readPoint, tabulate } from './euclidean.ts'
import { FormatError } from './format-error.ts'
import { ANY_TIME, depotAt, type Instance, vehicleType } from './instance.ts'
import { columnsOf, type Line, LineQueue, readNumber, readQuantity, requireNumbered, wordsOf } from './lines.ts'

/** Too large for the Earth, but the published values rest on it (Erdoğan and Miller-Hooks 2012). */
const RADIUS_IN_MILES = 4182.44949

const HEADER = [
  'name',
  'customers',
  'stations',
  'longest duration',
  'range',
  'speed',
  'service time',
  'refuelling time',
]
const RULED_OUT = /^Infeasible customers\s*/i

export function looksLikeGreen([first, second]: readonly Line[]): boolean {
  return wordsOf(first).length === HEADER.length && /^0\s+d\s/.test(second?.text ?? '')
}

export function readGreen(lines: readonly Line[]): Instance {
  const queue = new LineQueue(lines)
  const [header] = queue.take(1, 'the header')
  const words = columnsOf(header, HEADER)
  const [size, stationCount] = [1, 2].map((at) => readQuantity(header, words[at], HEADER[at]))
  const [longestDuration, range, service, refuelling] = [3, 4, 6, 7].map((at) =>
    readQuantity(header, words[at], HEADER[at], SCALE),
  )
  const speed = readNumber(header, words[5], 'speed')
  if (speed <= 0) throw new FormatError(header.number, `The speed is ${speed}.`, 'Write a speed above 0.')
  const depot = readPlaces(queue.take(1, 'the depot'), 'd', 0)
  const stations = readPlaces(queue.take(stationCount, 'stations'), 'f', 0)
  const homes = readPlaces(queue.take(size, 'customers'), 'c', 1)
  const ruledOut = queue.takeRest().flatMap((line) => readRuledOut(line, size))

  // A place's location is also its number in a solution.
  const customers = homes
    .map((_, index) => ({ location: index + 1, demand: 0, service, ...ANY_TIME }))
    .filter(({ location }) => !ruledOut.includes(location))
  const pump = { service: refuelling, ...ANY_TIME, reloads: false, refuels: true }
  const pumps = stations.map((_, index) => ({ location: size + 1 + index, ...pump }))
  const problem: Problem = {
    travel: sphericalTravel([...depot, ...homes, ...stations], speed, refuelling),
    depots: [depotAt({ location: 0, ...ANY_TIME })],
    customers,
    stations: pumps,
    vehicleTypes: [vehicleType({ longestDuration, range })],
    serve: 'all',
  }
  const stopNumbers = [...customers, ...pumps].map(({ location }) => location)
  return { problem, costScale: SCALE, timeScale: SCALE, stopNumbers, ruledOut }
}

function readPlaces(lines: readonly Line[], kind: string, firstNumber: number): Point[] {
  return lines.map((line, index) => {
    const [number, found, longitude, latitude] = columnsOf(line, ['number', 'd, f or c', 'longitude', 'latitude'])
    if (found !== kind)
      throw new FormatError(line.number, `Expected a place of kind ${kind}.`, 'Check the counts in the first line.')
    requireNumbered(line, number, 'place', firstNumber + index)
    return readPoint(line, longitude, latitude)
  })
}

function readRuledOut(line: Line, size: number): number[] {
  const words = line.text.replace(RULED_OUT, '').match(/\S+/g) ?? []
  return words.map((word) => {
    const number = readQuantity(line, word, 'infeasible customer')
    if (number >= 1 && number <= size) return number
    throw new FormatError(line.number, `There is no customer ${word}.`, `List customers from 1 to ${size}.`)
  })
}

/** A vehicle refuels before it leaves the depot, so that time is part of each leg from there. */
function sphericalTravel(places: readonly Point[], speed: number, refuelling: number): Travel {
  const length = (from: number, to: number): number => SCALE * milesBetween(places[from], places[to])
  const size = places.length
  return {
    size,
    distance: tabulate(size, (from, to) => Math.round(length(from, to)), places),
    duration: tabulate(
      size,
      (from, to) => Math.round(length(from, to) / speed) + (from === 0 && to > 0 ? refuelling : 0),
      places,
    ),
  }
}

function milesBetween(from: Point, to: Point): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2
  const share =
    haversine(to.y - from.y) + Math.cos(radians(from.y)) * Math.cos(radians(to.y)) * haversine(to.x - from.x)
  return 2 * RADIUS_IN_MILES * Math.asin(Math.sqrt(Math.min(1, share)))
}
