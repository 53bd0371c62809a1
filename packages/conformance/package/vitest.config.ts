import { defineProject } from 'vitest/config'

export default defineProject({
  test: { name: 'package', globalSetup: './support/setup.ts', testTimeout: 120_000 },
})
