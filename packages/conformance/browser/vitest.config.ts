import { defineConfig } from 'vitest/config'

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../node_modules/.vite',
  test: {
    globalSetup: './harness/setup.ts',
    // Each worker keeps one browser for all its files. The tests mostly wait, so two fit on two cores.
    maxWorkers: 2,
    isolate: false,
    projects: [
      { extends: true, test: { name: 'chromium', provide: { engine: 'chromium' } } },
      {
        extends: true,
        test: {
          name: 'firefox',
          provide: { engine: 'firefox' },
          include: [
            '{history,journeys,moves,scroll}.test.ts',
            'plugins/scroll-restoration.test.ts',
          ],
        },
      },
    ],
    // Tests wait for conditions, so these limits are only reached by a failure.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000, interval: 20 } },
  },
})
