import { fileURLToPath } from 'node:url'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import manifest from './package.json' with { type: 'json' }

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** The behavioural suite, against one Vue build and the entry that its apps import. */
function behaviour(name: string, vue: string, entry: string): TestProjectInlineConfiguration {
  // Only the main entry has the modern API.
  const exclude = [
    '**/node_modules/**',
    ...(entry === 'main' ? [] : ['**/test/{modern,composables}/**']),
  ]
  return {
    extends: true,
    resolve: {
      alias: [
        { find: /^vue$/, replacement: at(`node_modules/${vue}`) },
        { find: /^vue-switchyard$/, replacement: at(`packages/vue/src/entries/${entry}.ts`) },
        { find: 'vue-switchyard/legacy', replacement: at('packages/vue/src/entries/legacy.ts') },
        { find: 'vue-switchyard/core', replacement: at('packages/core/src/index.ts') },
      ],
    },
    test: { name, environment: 'jsdom', include: ['packages/vue/**/*.test.ts'], exclude },
  }
}

export default defineConfig({
  define: { __DEV__: 'true', __VERSION__: JSON.stringify(manifest.version) },
  resolve: { alias: [{ find: '@switchyard/core', replacement: at('packages/core/src') }] },
  test: {
    // Vitest's default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'core', include: ['packages/core/**/*.test.ts'] } },
      behaviour('vue3', 'vue/dist/vue.esm-bundler.js', 'main'),
      behaviour('vue2.7', 'vue2.7/dist/vue.esm.js', 'main'),
      behaviour('vue2.6', 'vue2.6/dist/vue.esm.js', 'vue2'),
      'packages/conformance/*/vitest.config.ts',
      // These need Chromium, so `test:browser` and `test:hosts` run them.
      '!packages/conformance/{browser,hosts}/vitest.config.ts',
    ],
  },
})
