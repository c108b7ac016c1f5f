// Six shops get their deliveries from vans that carry 10 crates. The last may be left out, at a price of 20.
import { Model, solve } from 'routebound/engine'

const depot = { x: 0, y: 0 }
const shops = [
  { name: 'Bakery', x: 4, y: 3, crates: 4 },
  { name: 'Butcher', x: 8, y: 6, crates: 3 },
  { name: 'Chemist', x: 9, y: 0, crates: 3 },
  { name: 'Florist', x: -3, y: 4, crates: 5 },
  { name: 'Grocer', x: -6, y: 8, crates: 4 },
  { name: 'Kiosk', x: 0, y: -15, crates: 1, skipCost: 20 },
]
const distance = (from, to) => Math.round(Math.hypot(from.x - to.x, from.y - to.y))

const model = new Model()
const vans = model.addGraph({ name: 'vans', resources: [{ upper: 10 }], pathCost: 5, mostPaths: 3 })
const stops = shops.map(({ name, skipCost }) => vans.addVertex({ name, set: model.addPackingSet({ name, skipCost }) }))

shops.forEach((shop, to) => {
  vans.addArc(vans.source, stops[to], { cost: distance(depot, shop), consumes: [shop.crates] })
  vans.addArc(stops[to], vans.sink, { cost: distance(shop, depot) })
  shops.forEach((before, from) => {
    if (from !== to) vans.addArc(stops[from], stops[to], { cost: distance(before, shop), consumes: [shop.crates] })
  })
})

const { status, cost, solution } = await solve(model, {
  signal: AbortSignal.timeout(60_000),
  onProgress: (progress) => console.error(`cost ${progress.cost}, bound ${progress.bound}`),
})
console.log(status, cost)
for (const { vertices } of solution?.paths ?? []) console.log(vertices.map(({ name }) => name).join(', '))
