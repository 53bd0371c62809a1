import { defineProject } from 'vitest/config'

export default defineProject({
  test: { name: 'types', globalSetup: '../package/support/setup.ts', testTimeout: 120_000 },
})
