import { readFileSync } from 'node:fs'
import { type Benchmark, type Instance, readBenchmark, readInstance } from '../src-solver/formats/index.ts'
import { instancePath } from '../test/support/public-data.ts'
import { type Known, knownInstances } from './catalogue.ts'

export function findInstance(name: string): Known {
  const known = knownInstances.find((candidate) => candidate.name === name)
  if (!known) throw new Error(`There is no set or public instance called ${name}. See docs/benchmarks.md.`)
  return known
}

const textOf = ({ file }: Known): string => readFileSync(instancePath(file), 'latin1')

/** Of any kind. */
export function loadBenchmark(name: string): Benchmark & { readonly known: Known } {
  const known = findInstance(name)
  return { ...readBenchmark(textOf(known), known.options), known }
}

/** The problem of a name such as `A-n32-k5`, `8-C201` or `robust-zones/P-n16-k8`, with what is known of it. */
export function loadInstance(name: string): Instance & { readonly known: Known } {
  const known = findInstance(name)
  return { ...readInstance(textOf(known), known.options), known }
}
