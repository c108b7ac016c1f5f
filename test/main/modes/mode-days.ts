import { buildDayModel } from '../../../src-main/solving/day-model.ts'
import type { PlanResult } from '../../../src-main/api/plan.ts'
import { readDay } from '../../../src-main/import/read-day.ts'
import { toPlanResult } from '../../../src-main/solving/plan-result.ts'
import { solve } from '../../../src-solver/run/solve.ts'
import { folderWith } from '../support/folders.ts'

/** Places along one road, by their km from its start. A km takes a minute. */
function road(kmById: Record<string, number>): string {
  const places = Object.entries(kmById)
  const rows = places.flatMap(([from, a]) =>
    places.map(([to, b]) => `${from},${to},${Math.abs(a - b)},${Math.abs(a - b)}`),
  )
  return ['from,to,km,minutes', ...rows].join('\n')
}

const DEPOT = 'id,name,open\nd,Yard,08:00'

/** Days small enough to work out by hand, with the least that each can cost. */
export const MODE_DAYS = {
  // Three loads of 10: two go 10 km out, and the third on to the shop.
  split: {
    cost: 64,
    files: {
      'customers.csv': 'id,name,demand,may_split\nfarm,Farm,25,yes\nshop,Shop,5,',
      'depots.csv': DEPOT,
      'vehicles.csv': 'id,name,count,capacity\nvan,Van,4,10',
      'matrix.csv': road({ d: 0, farm: 10, shop: 12 }),
    },
  },
  // The two loads do not fit together, so the road from 2 to 4 is driven four times.
  pairs: {
    cost: 14,
    files: {
      'customers.csv':
        'id,name,order_type,pair_id,demand\na,Mill,pickup,1,6\nb,Bakery,,1,\nc,Press,pickup,2,6\ne,Shop,,2,6',
      'depots.csv': DEPOT,
      'vehicles.csv': 'id,name,count,capacity,fixed_cost\nvan,Van,2,10,0',
      'matrix.csv': road({ d: 0, a: 1, b: 4, c: 2, e: 5 }),
    },
  },
  // The truck drives 40, the vans 2 and 4, and 13 units are handled at 0.5.
  hubs: {
    cost: 52.5,
    files: {
      'customers.csv': 'id,name,demand\na,Deli,6\nb,Inn,7',
      'depots.csv':
        'id,name,open,supplied_from,Unloading time,Handling cost\nd,Yard,06:00,,,\nh,Near hub,08:00,D,10,0.5\nk,Far hub,08:00,d,10,0.5',
      'vehicles.csv':
        'id,name,depot,count,capacity,cost_per_km\ntruck,Truck,d,1,20,1\nnear,Near van,h,1,20,1\nfar,Far van,k,1,7,1',
      'matrix.csv': road({ d: 0, h: 10, a: 9, k: 20, b: 22 })
        .replace('h,b,12,12', 'h,b,90,90')
        .replace('a,b,13,13', 'a,b,90,90'),
    },
  },
  // Each street fills the truck. Out along Mill Lane to the tip at 3, back along the one-way street, to the tip and home.
  streets: {
    cost: 8,
    files: {
      'streets.csv':
        'id,name,from,to,demand,one_way,service_minutes\ns1,Mill Lane,B,A,8,,5\ns2,Kiln Street,C,B,8,yes,5',
      'depots.csv': DEPOT,
      'stations.csv': 'id,name,service_minutes\ntip,Tip,10',
      'vehicles.csv': 'id,name,count,capacity\ncart,Cart,2,10',
      'matrix.csv': road({ d: 0, A: 1, B: 2, C: 3, tip: 3 }),
    },
  },
}

export type ModeFiles = Record<string, string>

export const inputOf = (files: ModeFiles) => readDay(folderWith(files)).input

export async function planned(files: ModeFiles) {
  const input = inputOf(files)
  const model = await buildDayModel(input)
  return { input, model, result: toPlanResult(model, await solve(model.problem, { threads: 1, seed: 1 })) }
}

/** Such as "Van 1: farm(10) shop(5)"; "<" marks a street that is served in reverse. */
export function spelled({ routes }: PlanResult): string[] {
  return routes.map(({ label, stops }) => {
    const words = stops.map(
      ({ id, quantity, reversed }) => `${id}${quantity === undefined ? '' : `(${quantity})`}${reversed ? '<' : ''}`,
    )
    return `${label}: ${words.join(' ')}`
  })
}
