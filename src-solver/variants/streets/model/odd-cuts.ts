// Lifted odd-cutset cuts (Bartolini, Cordeau and Laporte 2013): if an odd number of streets cross the border of a set of
// junctions, then a leg has one end inside and one outside, or one of those streets is left out. Separation is exact
// (Padberg and Rao 1982).
import { type Constraint, type Separator, sumOf } from '../../../engine/model/model.ts'
import type { RoutingVariables } from '../../../models/variables.ts'
import { type Edge, treeCuts } from './cut-tree.ts'
import type { Junctions } from './junctions.ts'

const LEAST_VIOLATION = 0.02
const CUTS_PER_ROUND = 60

export function oddCutSeparator(junctions: Junctions, variables: RoutingVariables): Separator {
  const crossingStreets = (side: Uint8Array): number[] =>
    junctions.streetEnds.flatMap(([from, to], street) => (side[from] === side[to] ? [] : [street]))
  const toCut = (side: Uint8Array): Constraint => {
    const terms = crossingStreets(side).map((street) => variables.unserved(street))
    side.forEach((isIn, from) => {
      for (let to = 0; to < from; to++) if (side[to] !== isIn) terms.push(junctions.legs(from, to))
    })
    return { ...sumOf(terms), lower: 1, upper: Infinity }
  }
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
      .filter(({ side, weight }) => weight < 1 - LEAST_VIOLATION && crossingStreets(side).length % 2 === 1)
      .sort((first, second) => first.weight - second.weight)
      .slice(0, CUTS_PER_ROUND)
      .map(({ side }) => toCut(side))
  }
}
