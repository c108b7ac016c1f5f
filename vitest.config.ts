import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Without it, each of the solver's threads strips the types from its source anew, which takes longer than most solves.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules/.cache/routebound/compiled') },
  },
})
