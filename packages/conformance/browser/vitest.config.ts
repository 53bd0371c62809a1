import { defineConfig } from 'vitest/config'

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../node_modules/.vite',
  test: {
    globalSetup: './harness/setup.ts',
    // One worker for all files, so that each build is made once and one browser serves them all.
    fileParallelism: false,
    isolate: false,
    projects: [
      { extends: true, test: { name: 'chromium', provide: { engine: 'chromium' } } },
      {
        extends: true,
        test: {
          name: 'firefox',
          provide: { engine: 'firefox' },
          include: ['{history,journeys,scroll}.test.ts', 'plugins/scroll-restoration.test.ts'],
        },
      },
    ],
    // Tests wait for conditions, so these limits are only reached by a failure.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000, interval: 20 } },
  },
})
