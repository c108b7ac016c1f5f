// Sentinels for timed graphs, where a label that cannot come late is no match for one that can. Each vertex has a grid
// over the second resource and the latest unhurried time, and a cell holds the label that does best there.
import { allocate } from './arena'
import { closingAt, durationOf, extraWaiting, mayOverrun, unhurried, waitingCost } from './duration'
import { vertexCount } from './graph'
import { LABEL_ARC, LABEL_LOADED_COST, resourcesOf } from './label'
import { ARC_HEAD, ARC_RESOURCES } from './layout'

const CELL_COST = 0
/** The cost with the waiting that is usual in the cell. */
const CELL_MERIT = 8
/** Two resources, the duration if it matters, and the latest start as in a label that lasts so long. */
const CELL_RESOURCES = 16
const CELL_BYTES = 32
const BANDS = 8

const GRID_SECOND_SCALE = 0
const GRID_TIME_SCALE = 4
const GRID_CELLS = 32
const GRID_BYTES = GRID_CELLS + BANDS * BANDS * CELL_BYTES
const NEVER_TOO_LONG = -1_000_000_000

let grids: usize = 0

export function createTimedSentinels(): void {
  grids = allocate(vertexCount * GRID_BYTES)
  for (let grid = grids; grid < grids + vertexCount * GRID_BYTES; grid += GRID_BYTES) {
    store<u64>(grid, 0, GRID_SECOND_SCALE)
    store<f64>(grid + GRID_CELLS, Infinity, CELL_COST)
  }
}

function gridAt(arc: usize): usize {
  return grids + usize(load<i32>(arc, ARC_HEAD) * GRID_BYTES)
}

function secondBand(grid: usize, arc: usize, resources: v128): f32 {
  const above = i32x4.extract_lane(resources, 1) - load<i32>(arc, ARC_RESOURCES + 20)
  return f32(above) * load<f32>(grid, GRID_SECOND_SCALE)
}

function clamp(band: f32): i32 {
  return min(BANDS - 1, max(0, i32(band)))
}

/** 1 if a sentinel dominates a label that comes over the arc with this cost, its waiting included, and these resources. */
export function timedSentinelDominates(arc: usize, cost: f64, resources: v128): i32 {
  const grid = gridAt(arc)
  const timeBand = clamp(f32(closingAt(arc) - unhurried(resources)) * load<f32>(grid, GRID_TIME_SCALE))
  const cell = grid + GRID_CELLS + usize((timeBand * BANDS + clamp(secondBand(grid, arc, resources))) * CELL_BYTES)
  const rival = v128.load(cell, CELL_RESOURCES)
  const extra = extraWaiting(rival, unhurried(resources))
  const isNoHeavier = i32((i32x4.bitmask(i32x4.gt_s(rival, resources)) & 3) === 0)
  const isNoLonger = i32(durationOf(rival) + extra <= durationOf(resources))
  return i32(cost >= load<f64>(cell, CELL_COST) + waitingCost * f64(extra)) & isNoHeavier & isNoLonger
}

function openGrid(grid: usize, arc: usize, opening: i32): void {
  const range = load<i32>(arc, ARC_RESOURCES + 36) - load<i32>(arc, ARC_RESOURCES + 20)
  store<f32>(grid, f32(BANDS) / f32(range + 1), GRID_SECOND_SCALE)
  store<f32>(grid, f32(BANDS) / f32(max(0, closingAt(arc) - opening) + 1), GRID_TIME_SCALE)
  for (let cell = grid + GRID_CELLS; cell < grid + GRID_BYTES; cell += CELL_BYTES)
    v128.store(cell, f64x2.splat(Infinity))
}

/** Unless `heedsLimit`, the label stands in for those that last less long. */
export function offerTimedSentinel(label: usize, opening: i32, heedsLimit: bool): void {
  const arc: usize = load<u32>(label, LABEL_ARC)
  const grid = gridAt(arc)
  if (load<f32>(grid, GRID_TIME_SCALE) === 0) openGrid(grid, arc, opening)
  const cost = load<f64>(label, LABEL_LOADED_COST)
  const resources = resourcesOf(label)
  const duration = heedsLimit && mayOverrun(resources) ? durationOf(resources) : NEVER_TOO_LONG
  const compared = i32x4.replace_lane(i32x4.replace_lane(resources, 2, duration), 3, duration - unhurried(resources))
  const first = i32(ceil(secondBand(grid, arc, resources)))
  for (let timeBand = 0; timeBand < BANDS; timeBand++) {
    const usual = closingAt(arc) - i32((f32(timeBand) + 0.5) / load<f32>(grid, GRID_TIME_SCALE))
    const merit = cost + waitingCost * f64(extraWaiting(resources, usual))
    const row = grid + GRID_CELLS + usize(timeBand * BANDS * CELL_BYTES)
    for (let band = first; band < BANDS && merit < load<f64>(row + band * CELL_BYTES, CELL_MERIT); band++) {
      v128.store(row + band * CELL_BYTES, f64x2(cost, merit), CELL_COST)
      v128.store(row + band * CELL_BYTES, compared, CELL_RESOURCES)
    }
  }
}
