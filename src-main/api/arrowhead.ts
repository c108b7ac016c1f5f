type Point = readonly [x: number, y: number]

/** Of a line's length: clear of the number in its middle, and of the junction at its end. */
const TIP_AT = 0.88

/** The corners of an arrowhead that points along a line on a page or a screen. None if the line is too short for it. */
export function arrowheadOn(line: readonly Point[], size: number): Point[] {
  const lengths = line.slice(1).map(([x, y], leg) => Math.hypot(x - line[leg][0], y - line[leg][1]))
  let left = TIP_AT * lengths.reduce((sum, length) => sum + length, 0)
  if (left < size) return []
  let leg = 0
  for (; left > lengths[leg]; leg++) left -= lengths[leg]
  const [east, south] = [0, 1].map((axis) => (line[leg + 1][axis] - line[leg][axis]) / lengths[leg])
  const [x, y] = [line[leg][0] + east * left, line[leg][1] + south * left]
  const wing = (side: number): Point => [x - size * (east + (side * south) / 2), y - size * (south - (side * east) / 2)]
  return [wing(1), [x, y], wing(-1)]
}
