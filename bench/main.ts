// npm run bench -- [COMMAND, SET or INSTANCE ...] [FLAGS]; see docs/benchmarks.md.
import { parseArgs } from 'node:util'
import { PEERS } from './contenders.ts'
import { benchCpSat } from './cp-sat.ts'
import { benchDefaults, benchLarge } from './defaults.ts'
import { benchExports } from './exports.ts'
import { benchKills, benchRepeatedSolves } from './faults.ts'
import { benchHeuristics } from './heuristics.ts'
import { benchImport } from './import.ts'
import { benchKernel } from './kernel.ts'
import { benchGrowth, benchRefusals } from './limits.ts'
import { benchAgainst, benchComponents, benchProofs, benchRoots } from './proofs.ts'
import { benchLargeRoads, NETWORKS } from './roads-large.ts'
import { benchRoads } from './roads.ts'
import { CP_SAT_SET, FAMILY_SETS, HEURISTIC_SET, type InstanceSet, LARGE_SET, SETS } from './sets.ts'
import { benchStrategies, benchStrategyRoots } from './strategies.ts'
import { benchWindow } from './window.ts'

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    'time-limit': { type: 'string' },
    threads: { type: 'string' },
    seed: { type: 'string' },
    tuning: { type: 'string' },
    against: { type: 'string' },
    match: { type: 'string', default: '' },
    peers: { type: 'string', default: Object.keys(PEERS).join() },
    'side-by-side': { type: 'boolean', default: false },
  },
})
const numberOf = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text))
const limited = (set: InstanceSet): InstanceSet => ({
  ...set,
  names: set.names.filter((name) => new RegExp(values.match).test(name)),
  seconds: numberOf(values['time-limit']) ?? set.seconds,
})
const options = {
  threads: numberOf(values.threads) ?? 2,
  seed: numberOf(values.seed),
  tuning: JSON.parse(values.tuning ?? '{}'),
}
const seed = options.seed ?? 1
const contest = { peers: values.peers.split(',').filter(Boolean), sideBySide: values['side-by-side'], seed }

const COMMANDS: Record<string, () => void | Promise<void>> = {
  kernel: benchKernel,
  roots: benchRoots,
  components: () => benchComponents(limited(SETS.quick)),
  strategies: () => benchStrategies(new RegExp(values.match), options.tuning),
  'strategy-roots': () => benchStrategyRoots(new RegExp(values.match)),
  heuristics: () => benchHeuristics(limited(HEURISTIC_SET), contest),
  defaults: () => benchDefaults(limited(HEURISTIC_SET), seed),
  large: () => benchLarge(limited(LARGE_SET), seed),
  'cp-sat': () => benchCpSat(limited(CP_SAT_SET)),
  window: benchWindow,
  import: benchImport,
  exports: benchExports,
  kills: () => benchKills(seed),
  'fifty-solves': benchRepeatedSolves,
  refusals: benchRefusals,
  growth: benchGrowth,
  roads: () => benchRoads(seed),
  'roads-city': () => benchLargeRoads(NETWORKS.city, 1000, seed),
  'roads-even': () => benchLargeRoads(NETWORKS.even, 100, seed),
}

const benchSet = (set: InstanceSet): Promise<void> =>
  values.against ? benchAgainst(limited(set), options, values.against) : benchProofs(limited(set), options)

const asked = positionals.flatMap((name) => (name === 'families' ? Object.keys(FAMILY_SETS) : name))
const isGroup = (name: string): boolean => name in COMMANDS || name in SETS
const instances = asked.filter((name) => !isGroup(name))
for (const name of asked.length > 0 ? asked.filter(isGroup) : ['kernel']) {
  console.log(`\n${name}`)
  await (name in COMMANDS ? COMMANDS[name]() : benchSet(SETS[name]))
}
if (instances.length > 0) await benchSet({ names: instances, seconds: 300 })
