import { defineProject } from 'vitest/config'

export default defineProject({
  test: {
    name: 'faults',
    environment: 'jsdom',
    env: { NODE_ENV: 'production' },
    execArgv: ['--expose-gc'],
    // Only a hang reaches this.
    testTimeout: process.env.PROPERTY_SCALE ? 0 : 30_000,
  },
})
