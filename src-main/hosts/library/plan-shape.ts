// Plans come from programs without types too. Whether their numbers make sense is for the checker to say.
import type { AnyProblem } from '../../../src-solver/variants/kinds.ts'

/** A list holds the shape of its items. */
type Shape = 'number' | [Shape] | Fields

/** One whose name ends in "?" may be left out. */
interface Fields {
  readonly [field: string]: Shape
}

const NUMBERS: Shape = ['number']
const ROUTE: Fields = { vehicleType: 'number', stops: NUMBERS }
const ROUTING: Fields = { routes: [ROUTE], 'parcels?': [{ customer: 'number', locker: 'number' }] }
const SELECTION: Shape = { routes: [NUMBERS] }

const SHAPES: Readonly<Record<Extract<AnyProblem, { kind: string }>['kind'] | 'routing', Shape>> = {
  routing: ROUTING,
  pairs: ROUTING,
  split: { routes: [{ ...ROUTE, quantities: NUMBERS }] },
  hubs: { routes: [ROUTE], trucks: [{ vehicleType: 'number', drops: [{ hub: 'number', quantity: 'number' }] }] },
  streets: { ...ROUTING, reversed: NUMBERS },
  assignment: { jobs: [NUMBERS] },
  packing: { bins: [NUMBERS] },
  orienteering: SELECTION,
  'profitable-tour': SELECTION,
  'service-levels': SELECTION,
  'black-and-white': { tour: NUMBERS },
}

/** Throws a RangeError that names the place. A problem of no known kind is left to its own validation. */
export function requirePlanShape(name: string, plan: unknown, problem: unknown): void {
  if (!isRecord(problem)) return
  const [, shape] = Object.entries(SHAPES).find(([kind]) => kind === (problem.kind ?? 'routing')) ?? []
  if (shape) requireShape(name, plan, shape)
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function requireShape(place: string, value: unknown, shape: Shape): void {
  if (shape === 'number') {
    if (typeof value !== 'number') throw new RangeError(`${place} must be a number.`)
  } else if (Array.isArray(shape)) {
    if (!Array.isArray(value)) throw new RangeError(`${place} must be an array.`)
    for (const [index, item] of value.entries()) requireShape(`${place}[${index}]`, item, shape[0])
  } else {
    const needed = Object.keys(shape).filter((key) => !key.endsWith('?'))
    if (!isRecord(value)) throw new RangeError(`${place} must be an object with ${needed.join(', ')}.`)
    for (const [key, inner] of Object.entries(shape)) {
      const field = key.replace('?', '')
      if (needed.includes(key) || value[field] !== undefined) requireShape(`${place}.${field}`, value[field], inner)
    }
  }
}
