import { expect, test } from 'vitest'
import type { PlanChange } from '../../../src-main/api/methods/plans.ts'
import type { PlanDraft, SavedPlan } from '../../../src-main/api/plan.ts'
import { applyChange } from '../../../src-main/editing/apply-change.ts'
import { proofOf, underProof } from '../../../src-main/editing/proof.ts'
import { forkSolver } from '../../../src-main/hosts/fork-solver.ts'
import { buildDayModel } from '../../../src-main/solving/day-model.ts'
import { checkDraft } from '../../../src-main/solving/drafts.ts'
import { backendFor, hasEnded, nextPlan } from '../support/backends.ts'
import { transferred } from '../support/days.ts'
import { inputOf, MODE_DAYS, spelled } from './mode-days.ts'

const KINDS: Record<string, 'hub' | 'station'> = { h: 'hub', k: 'hub', tip: 'station' }

/** From "van 1: farm(10) s1<". */
function draftOf(routes: readonly string[]): PlanDraft {
  return {
    routes: routes.map((route) => {
      const [vehicle, number, ...stops] = route.split(/:? /)
      return {
        vehicle,
        number: Number(number),
        stops: stops.map((word) => {
          const [id, quantity] = word.split(/[()<]/)
          return {
            id,
            kind: KINDS[id],
            quantity: quantity ? Number(quantity) : undefined,
            reversed: word.endsWith('<'),
          }
        }),
      }
    }),
  }
}

async function changed(mode: keyof typeof MODE_DAYS, routes: readonly string[], change: PlanChange): Promise<string[]> {
  const input = inputOf(MODE_DAYS[mode].files)
  const model = await buildDayModel(input)
  const plan = { input, result: checkDraft(model, draftOf(routes)) } as unknown as SavedPlan
  const result = checkDraft(model, applyChange(model, plan, change).draft)
  return [...spelled(result), ...(result.brokenRules ?? []).map(({ message }) => message)]
}

const move = (customerId: string, vehicle?: string, number = 1, index?: number): PlanChange => ({
  kind: 'move',
  stop: { customerId },
  to: vehicle ? { vehicle, number, index } : null,
})
const insert = (customerId: string): PlanChange => ({ kind: 'insert', customerId })

const SHARED = ['van 1: farm(10)', 'van 2: farm(10)', 'van 3: farm(5) shop(5)']
const PAIRED = ['van 1: a b c e']
const SUPPLIED = ['truck 1: h(6) k(7)', 'near 1: a', 'far 1: b']
const ROUND = ['cart 1: s1< tip s2 tip']

test.each<[keyof typeof MODE_DAYS, string[], PlanChange, unknown[]]>([
  ['split', SHARED, move('farm'), ['Van 3: shop(5)']],
  [
    'split',
    SHARED,
    { kind: 'move', stop: { vehicle: 'van', number: 3, index: 0 }, to: { vehicle: 'van', number: 4 } },
    ['Van 1: farm(10)', 'Van 2: farm(10)', 'Van 3: shop(5)', 'Van 4: farm(5)'],
  ],
  [
    'split',
    SHARED,
    move('farm', 'van', 2),
    ['Van 2: farm(20)', 'Van 3: farm(5) shop(5)', 'Van 2 has a load of 20; it carries 10.'],
  ],
  [
    'split',
    ['van 1: shop(5)'],
    insert('farm'),
    [expect.stringContaining('farm(5)'), 'Van 2: farm(10)', 'Van 3: farm(10)'],
  ],
  ['pairs', PAIRED, move('e', 'van', 2), ['Van 1: a b', 'Van 2: c e']],
  ['pairs', PAIRED, move('a'), ['Van 1: c e']],
  [
    'pairs',
    PAIRED,
    move('e', 'van', 1, 2),
    ['Van 1: a b e c', 'Van 1 delivers to Shop before it has collected at Press.'],
  ],
  ['pairs', ['van 1: c e'], insert('b'), [expect.stringMatching(/^Van 1: (a b c e|c e a b)$/)]],
  ['hubs', SUPPLIED, move('b', 'near', 1, 1), ['Truck 1: h(13)', 'Near van 1: a b']],
  ['hubs', ['truck 1: h(6)', 'near 1: a'], insert('b'), ['Truck 1: h(6) k(7)', 'Near van 1: a', 'Far van 1: b']],
  ['streets', ROUND, move('s1', 'cart', 2), ['Cart 1: s2 tip', 'Cart 2: s1< tip']],
  ['streets', ['cart 1: s2 tip'], insert('s1'), ['Cart 1: s1< tip s2 tip']],
])('with %s, %j after %j', async (mode, routes, change, expected) => {
  expect(await changed(mode, routes, change)).toEqual(expected)
})

test('an order is not inserted where it makes a broken rule worse', async () => {
  const overloaded = ['van 1: farm(22)', 'van 2: farm(1)', 'van 3: farm(1)', 'van 4: farm(1)']
  expect(await changed('split', overloaded, insert('shop'))).toContain('Van 1 has a load of 22; it carries 10.')
})

test('trucks are not changed by hand', async () => {
  await expect(changed('hubs', SUPPLIED, move('a', 'truck'))).rejects.toThrow('Truck 1 only supplies hubs.')
  const call: PlanChange = { kind: 'move', stop: { vehicle: 'truck', number: 1, index: 0 }, to: null }
  await expect(changed('hubs', SUPPLIED, call)).rejects.toThrow('cannot be changed by hand')
})

test("a street's new id leaves the matrix alone, though a junction had the same", async () => {
  const { api } = backendFor()
  const files = transferred({ ...MODE_DAYS.streets.files, 'streets.csv': 'id,from,to\nA,A,B\nd,B,C' })
  const { day } = await api.call('importFiles', { into: { date: '2031-03-04' }, files })
  const record = { ...day.customers[0], id: 'first' }
  const renamed = await api.call('saveRecord', { dayId: day.id, table: 'customers', record, replaces: 'A' })
  expect([day.blockers, renamed.blockers]).toEqual([[], []])
})

test('a stored plan follows edits, keeps pins and refuses locks', async () => {
  const { api } = backendFor(forkSolver)
  const { day } = await api.call('importFiles', {
    into: { date: '2031-03-04' },
    files: transferred(MODE_DAYS.split.files),
  })
  const plan = async (from: 'current' | 'few-changes') => {
    const ended = nextPlan(api, hasEnded)
    await api.call('startPlan', { dayId: day.id, from })
    return ended
  }
  const { id: planId, result } = await plan('current')
  expect(result).toMatchObject({ status: 'optimal', cost: MODE_DAYS.split.cost })
  await expect(api.call('lockRoute', { planId, route: { vehicle: 'van', number: 1 }, locked: true })).rejects.toThrow(
    'Locked routes cannot',
  )
  await expect(api.call('pinStop', { planId, customerId: 'farm', pinned: true })).rejects.toThrow('delivered in parts')
  await api.call('pinStop', { planId, customerId: 'shop', pinned: true })

  await api.call('saveRecord', {
    dayId: day.id,
    table: 'customers',
    record: { ...day.customers[0], demand: 24 },
    replaces: 'farm',
  })
  const updated = await api.call('changePlan', { planId, change: { kind: 'update' } })
  const quantities = updated.result.routes.flatMap(({ stops }) => stops.map(({ quantity = 0 }) => quantity))
  expect([updated.stale, updated.result.brokenRules, quantities.reduce((sum, part) => sum + part)]).toEqual([
    false,
    [],
    29,
  ])
  expect((await plan('few-changes')).result).toMatchObject({ status: 'optimal', underPins: true, unserved: [] })
})

test('a proof that leaves out one pair says nothing of a plan that leaves out two other orders', async () => {
  const customers = 'id,order_type,pair_id,demand\na,pickup,1,6\nb,,1,\nc,,,1\ne,,,1'
  const input = inputOf({ ...MODE_DAYS.pairs.files, 'customers.csv': customers })
  const [model, day] = [await buildDayModel(input), { input, matrixId: null }]
  const checked = (route: string) => checkDraft(model, draftOf([route]))
  const proof = proofOf({ ...checked('van 1: c e'), bound: 8 }, day)
  expect(underProof(checked('van 1: e c'), day, proof).bound).toBe(8)
  expect(underProof(checked('van 1: a b e'), day, proof).bound).toBe(8)
  expect(underProof(checked('van 1: a b'), day, proof)).toMatchObject({ cost: 8, bound: null })
})
