import { expect, test } from 'vitest'
import { describeFault } from '../../../src-main/api/faults.ts'
import { findBlockers } from '../../../src-main/day/blockers.ts'
import { readDay } from '../../../src-main/import/read-day.ts'
import { folderWith } from '../support/folders.ts'
import { MODE_DAYS, type ModeFiles } from './mode-days.ts'

const TRUCK_WITH_BREAK = 'id,depot,break_minutes,break_start,break_end\ntruck,d,30,11:00,13:00\nvan,h,30,11:00,13:00'

function blockers(mode: keyof typeof MODE_DAYS, changes: ModeFiles): string[] {
  const { input, locate } = readDay(folderWith({ ...MODE_DAYS[mode].files, ...changes }))
  return findBlockers(input).map(locate).map(describeFault)
}

test.each<[keyof typeof MODE_DAYS, string, string, string]>([
  [
    'split',
    'vehicles',
    'id,reload\nvan,home',
    'row 2, column "reload": Second trips cannot be planned on a day with split orders.',
  ],
  [
    'split',
    'customers',
    'id,may_split,Stop type\nfarm,yes,\nshop,,pickup',
    'row 3, column "Stop type": Pickups cannot',
  ],
  [
    'split',
    'customers',
    'id,may_split,pallets\nfarm,yes,3',
    'column "pallets": Only the demand of an order can be split',
  ],
  ['split', 'customers', 'id,may_split,demand\nfarm,yes,90000', 'The orders fill 9,000 vehicles that carry 10'],
  [
    'split',
    'customers',
    'id,may_split,pair_id\nfarm,yes,\nshop,,1',
    'column "may_split": One day cannot have both pickup and delivery pairs and split orders.',
  ],
  ['split', 'locks', 'vehicle,stop\nvan,shop', 'Locked routes cannot'],
  ['pairs', 'settings', 'setting,value\nbalance_percent,5', 'Balanced working times cannot'],
  ['pairs', 'customers', 'id,order_type,pair_id\na,pickup,1\nb,,', 'row 2, column "pair_id": The pair "1" has 1 row'],
  ['pairs', 'customers', 'id,pair_id\na,1\nb,1', 'Both ends of the pair "1" are deliveries.'],
  [
    'pairs',
    'customers',
    'id,order_type,pair_id,demand\na,pickup,1,4\nb,,1,5',
    'has a load of 5 here, and of 4 at "a".',
  ],
  ['pairs', 'customers', 'id,order_type,pair_id,delivery\na,pickup,1,\nb,,1,locker', 'Parcel lockers cannot'],
  ['hubs', 'vehicles', TRUCK_WITH_BREAK, 'row 2, column "break_minutes": Breaks for trucks cannot'],
  ['hubs', 'vehicles', 'id,depot\nvan,h', 'No truck supplies the hub "h"'],
  ['hubs', 'vehicles', 'id,depot\ntruck,d', 'Every vehicle is a truck'],
  [
    'hubs',
    'depots',
    'id,open,supplied_from\nd,,\nh,,d\nk,8:00,d',
    'row 3, column "open": The hub "h" has no opening time.',
  ],
  ['hubs', 'depots', 'id,open,supplied_from\nd,,\nh,8:00,d\nk,8:00,h', '"k" is supplied from "h", which is a hub too.'],
  ['hubs', 'depots', 'id,open,supplied_from\nd,,\nh,8:00,d\nk,8:00,x', 'There is no depot "x".'],
  ['streets', 'vehicles', 'id,range_km\ncart,50', 'A range with refuelling cannot'],
  [
    'streets',
    'vehicles',
    'id,speed_factor\ncart,1\nslow,0.5',
    'row 3, column "speed_factor": Vehicle types of different speeds',
  ],
  ['streets', 'streets', 'id,from,to,work\ns1,A,B,collect\ns2,B,C,gritting', 'One day cannot both collect'],
  ['streets', 'streets', 'id,from,to\ns1,A,Z', 'streets.csv, row 2, column "to": "Z" is missing from the matrix.'],
])('with %s, refuses the %s %j', (mode, table, text, expected) => {
  expect(blockers(mode, { [`${table}.csv`]: text })).toEqual([expect.stringContaining(expected)])
})

test.each([
  ['split', 'farm,shop'],
  ['pairs', 'a,b'],
  ['hubs', 'h,k'],
] as const)('with %s, a matrix must have the leg %s, which an ordinary day could not drive', (mode, leg) => {
  const matrix = MODE_DAYS[mode].files['matrix.csv'].replace(new RegExp(`^${leg},.*\n`, 'm'), '')
  expect(blockers(mode, { 'matrix.csv': matrix })).toEqual([expect.stringContaining('is missing')])
})
