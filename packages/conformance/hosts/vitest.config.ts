import { defineConfig } from 'vitest/config'

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../node_modules/.vite',
  test: {
    globalSetup: './support/setup.ts',
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'hosts',
          // Tests inside an app's folder are the app's own, and its own runner runs them.
          include: ['*.test.ts'],
          // Tests wait for conditions, so these limits are only reached by a failure.
          testTimeout: 600_000,
          hookTimeout: 900_000,
          expect: { poll: { timeout: 15_000, interval: 20 } },
        },
      },
      '*/vitest.config.ts',
    ],
  },
})
