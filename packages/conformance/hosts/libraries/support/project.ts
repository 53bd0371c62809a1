import { defineProject } from 'vitest/config'

/**
 * The settings for a folder whose manifest links `vue-router` to this checkout, as an app's would
 * alias it. That name then leads through our `exports` map to `dist`.
 */
export function libraryProject(name: string) {
  return defineProject({
    // A linked package would otherwise find the checkout's Vue, and not the folder's.
    resolve: { dedupe: ['vue'] },
    test: {
      name,
      environment: 'jsdom',
      setupFiles: ['../support/setup.ts'],
      // It imports `vue-router` itself. Left to Node, it would load a second copy.
      server: { deps: { inline: ['@vueuse/router'] } },
      // Tests wait for conditions, so these limits are only reached by a failure.
      testTimeout: 60_000,
      expect: { poll: { timeout: 10_000, interval: 5 } },
    },
  })
}
