export { allocate, arenaTop, confine, isOverBudget, rewind, setBudget, spendMany, workSpent } from './arena'
export { addCutMember, beginCuts, defineCut, makeSticky, openCuts, rememberPair, rememberSet } from './cuts'
export { heedLimit } from './duration'
export { openGraph, setArcCosts } from './graph'
export { pricePool } from './pool'
export { mergeResults, resultCost, resultCount, traceResults } from './results'
export {
  beginPricing,
  enumerate,
  findUsefulArcs,
  joinBest,
  labelBackward,
  labelCompletions,
  labelForward,
  labelWithin,
} from './search'
export { labelCount } from './store'
