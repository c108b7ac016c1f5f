import { type Known, knownInstances } from './catalogue.ts'
import { loadInstance } from './instances.ts'

export interface InstanceSet {
  readonly names: readonly string[]
  readonly seconds: number
  /** How the instances were chosen. */
  readonly note?: string
  /** A target: all are proven, within this many times the papers' seconds. */
  readonly mostRatio?: number
}

const names = (list: string): string[] => list.trim().split(/\s+/)
const matching = (pattern: RegExp): string[] =>
  knownInstances
    .filter(({ family, name }) => (family === 'cvrp' || family === 'vrptw') && pattern.test(name))
    .map(({ name }) => name)
const sized = (pattern: RegExp, least: number, most: number): string[] =>
  matching(pattern).filter(
    (name) => Number(/-n(\d+)/.exec(name)?.[1]) >= least && Number(/-n(\d+)/.exec(name)?.[1]) <= most,
  )

const SAMPLE_SIZE = 10
const HARDNESS = {
  "the papers' seconds": (known: Known) => known.paperSeconds(),
  size: ({ name, options }: Known) => options.customers ?? loadInstance(name).problem.customers.length,
}

/** Chosen by rule, so that our own times play no part. */
function sampleOf(family: string, by: keyof typeof HARDNESS): InstanceSet {
  return {
    seconds: 60,
    note: `Ten instances, evenly spread over the easier half of the family by ${by}.`,
    get names() {
      const ranked = knownInstances
        .filter((known) => known.family === family)
        .flatMap((known) => [HARDNESS[by](known) ?? []].flat().map((hardness) => ({ name: known.name, hardness })))
        .sort((first, second) => first.hardness - second.hardness)
      const last = Math.max(SAMPLE_SIZE, Math.ceil(ranked.length / 2)) - 1
      const places = Array.from({ length: SAMPLE_SIZE }, (_, place) => Math.round((place * last) / (SAMPLE_SIZE - 1)))
      return places.flatMap((place) => ranked[place]?.name ?? [])
    },
  }
}

export const FAMILY_SETS: Record<string, InstanceSet> = Object.fromEntries([
  ...names('lockers lockers-shared duration mixed-fleets multi-depot backhauls robust').map((family) => [
    family,
    sampleOf(family, "the papers' seconds"),
  ]),
  ...names('site-dependent multi-trip green').map((family) => [family, sampleOf(family, 'size')]),
])

export const SETS: Record<string, InstanceSet> = {
  small: { names: [...sized(/^[ABP]-/, 30, 46), ...names('E-n51-k5 R101 C101 RC101')], seconds: 60 },
  quick: {
    names: names(
      'A-n45-k7 A-n64-k9 A-n80-k10 B-n50-k8 B-n67-k10 E-n76-k10 P-n55-k10 P-n76-k5 X-n101-k25 R107 R110 RC102 RC107 R201 RC205 C202',
    ),
    seconds: 60,
  },
  cvrp: { names: sized(/^[ABEP]-/, 0, 101), seconds: 300 },
  'cvrp-large': { names: names('M-n101-k10 M-n121-k7 M-n151-k12 X-n101-k25 X-n115-k10 X-n157-k13'), seconds: 900 },
  'solomon-1': { names: matching(/^(C|R|RC)1\d\d$/), seconds: 120 },
  'solomon-2': { names: matching(/^(C|R|RC)2\d\d$/), seconds: 300 },
  homberger: { names: names('C1_2_1 R1_2_1 C2_2_1'), seconds: 600 },
  rules: {
    names: names(`
      n40w20l2_1 n40w100l4_3 n60w20l4_1 r25_5_1 r50_5_4
      6-C101 8-C201 6-R201 least-duration/R101 pr01-tw
      c50_13hvrp c50_16hd c50_15fsmf p01
      A1 E-n51-50 I1 BHR101A
      robust-cardinality/P-n23-k8 robust-cardinality/A-n32-k5 robust-cardinality/E-n51-k5 robust-zones/P-n16-k8`),
    seconds: 300,
    mostRatio: 3,
  },
  streets: {
    names: [
      ...knownInstances.map(({ name }) => name).filter((name) => name.startsWith('gdb')),
      ...names('E25 C02 egl-e1-A'),
    ],
    seconds: 300,
  },
  pairs: { names: names('lc101 lc102 lc108 lc201 lr101 lr103 lr104 lr109 lrc101 lrc105'), seconds: 300 },
  split: { names: names('eil22 eil30 eil33 split/C101-50-50 split/RC101-50-50'), seconds: 300 },
  hubs: { names: names('Set4a_Instance50-12 Set4b_Instance50-24 Set6b_B-n51-4'), seconds: 300 },
  applications: {
    names: [
      ...names('c05100 c20100 e05100 class1_20_3_0 class1_60_3_0 p4.4.f p4.3.g p4.2.c'),
      ...knownInstances.flatMap(({ name }) => (/^Falkenauer_(t60|u120)_/.test(name) ? name : [])),
    ],
    seconds: 300,
  },
  ...FAMILY_SETS,
}

/** Both families, from 40 to 100 customers, with easy and hard ones for either solver. */
export const CP_SAT_SET: InstanceSet = {
  names: names('A-n45-k7 A-n55-k9 B-n50-k7 B-n64-k9 E-n51-k5 P-n55-k10 P-n65-k10 C102 R105 RC101'),
  seconds: 60,
}

/** For the comparison with other heuristics. The search was tuned on none of these. */
export const HEURISTIC_SET: InstanceSet = {
  names: [
    ...names('106-k14 143-k7 200-k36 251-k28 303-k21 359-k29 401-k29 548-k50 655-k131 1001-k43').map((x) => `X-n${x}`),
    ...names('C1_2_4 R1_2_5 RC2_2_6 C2_4_2 RC1_4_1 R1_10_1'),
    ...names('cc05bba4-d1-n200-k15 6a265c9a-d1-n201-k13 6984ad25-d1-n205-k20 e4d359d2-d1-n408-k35').map(
      (name) => `ORTEC-VRPTW-ASYM-${name}`,
    ),
  ],
  seconds: 60,
}

export const LARGE_SET: InstanceSet = { names: ['Leuven1', 'Antwerp1'], seconds: 120 }
