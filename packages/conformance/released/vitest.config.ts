import { defineProject } from 'vitest/config'

export default defineProject({
  // Only a failure reaches these limits.
  test: { name: 'released', testTimeout: 120_000, expect: { poll: { timeout: 15_000 } } },
})
