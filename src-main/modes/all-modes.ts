import type { ModeName } from '../api/modes.ts'
import { hubsMode } from './hubs/mode.ts'
import type { Mode } from './mode.ts'
import { pairsMode } from './pairs/mode.ts'
import { splitMode } from './split/mode.ts'
import { streetsMode } from './streets/mode.ts'

export const MODES: Readonly<Record<ModeName, Mode>> = {
  split: splitMode,
  pairs: pairsMode,
  hubs: hubsMode,
  streets: streetsMode,
}
