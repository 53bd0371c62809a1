import { defineProject } from 'vitest/config'

export default defineProject({
  test: {
    name: 'faults',
    environment: 'jsdom',
    env: { NODE_ENV: 'production' },
    execArgv: ['--expose-gc'],
    // Only a hang reaches this.
    testTimeout: 120_000,
  },
})
