/** The same problem with its matrices in shared memory, so that handing it to a thread copies next to nothing. */
export function shareMatrices<Problem>(problem: Problem): Problem {
  const copies = new Map<object, unknown>()
  const copyOf = (part: object): unknown => {
    if (part instanceof Int32Array) {
      const matrix = new Int32Array(new SharedArrayBuffer(part.byteLength))
      matrix.set(part)
      return matrix
    }
    if (Array.isArray(part)) return part.map(share)
    if (Object.getPrototypeOf(part) !== Object.prototype) return part
    return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, share(value)]))
  }
  const share = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part
    if (!copies.has(part)) copies.set(part, part).set(part, copyOf(part))
    return copies.get(part)
  }
  return share(problem) as Problem
}
