// Lifted odd-cutset cuts (Bartolini, Cordeau and Laporte 2013): if an odd number of streets cross the border of a set of
// junctions, then a leg has one end inside and one outside, or one of those streets is left out. Separation is exact
// (Padberg and Rao 1982).
import { type Constraint, type Separator, sumOf } from '../../../engine/model/model.ts'
import type { RoutingVariables } from '../../../models/variables.ts'
import { type Edge, treeCuts } from './cut-tree.ts'
import type { Junctions } from './junctions.ts'

const LEAST_VIOLATION = 0.02
const CUTS_PER_ROUND = 60

/** Those on single junctions, nearly all of which would be found anyway, a few at a time. */
export function oddJunctionRows(junctions: Junctions, variables: RoutingVariables): Constraint[] {
  return junctions.locations
    .map((_, junction) => new Uint8Array(junctions.count).with(junction, 1))
    .filter((side) => crossingStreets(junctions, side).length % 2 === 1)
    .map((side) => oddCut(junctions, variables, side))
}

export function oddCutSeparator(junctions: Junctions, variables: RoutingVariables): Separator {
  return (values) => {
    const edges: Edge[] = junctions.streetEnds.map((ends, street) => ({
      ends,
      weight: values[variables.unserved(street)],
    }))
    for (let from = 0; from < junctions.count; from++) {
      for (let to = 0; to < from; to++) {
        const weight = values[junctions.legs(from, to)]
        if (weight > 0) edges.push({ ends: [from, to], weight })
      }
    }
    return treeCuts(junctions.count, edges)
      .filter(({ side, weight }) => weight < 1 - LEAST_VIOLATION && crossingStreets(junctions, side).length % 2 === 1)
      .sort((first, second) => first.weight - second.weight)
      .slice(0, CUTS_PER_ROUND)
      .map(({ side }) => oddCut(junctions, variables, side))
  }
}

function crossingStreets({ streetEnds }: Junctions, side: Uint8Array): number[] {
  return streetEnds.flatMap(([from, to], street) => (side[from] === side[to] ? [] : [street]))
}

function oddCut(junctions: Junctions, variables: RoutingVariables, side: Uint8Array): Constraint {
  const terms = crossingStreets(junctions, side).map((street) => variables.unserved(street))
  side.forEach((isIn, from) => {
    if (isIn) side.forEach((isOtherIn, to) => isOtherIn || terms.push(junctions.legs(from, to)))
  })
  return { ...sumOf(terms), lower: 1, upper: Infinity }
}
