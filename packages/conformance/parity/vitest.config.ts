import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'

const at = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

/** `PARITY_SOURCE=1` skips the build while you work on the router. */
const entry = process.env.PARITY_SOURCE ? 'packages/vue/src/entries/main.ts' : 'dist/esm/index.js'

const ON_VUE_2 = '?on-vue-2'

/** Lets one test hold the router twice: as it is, and with `?on-vue-2` bound to Vue 2.7. */
const secondCopy: Plugin = {
  name: 'second-copy-on-vue-2',
  enforce: 'pre',
  async resolveId(id, importer) {
    if (!importer?.endsWith(ON_VUE_2)) return null
    if (id === 'vue') return this.resolve('vue2.7/dist/vue.esm.js', at('package.json'))
    const found = await this.resolve(id, importer.replace(ON_VUE_2, ''))
    return found && !found.id.includes('node_modules') ? found.id + ON_VUE_2 : found
  },
}

export default defineConfig({
  plugins: [secondCopy],
  define: { __DEV__: 'true', __VERSION__: "'source'" },
  resolve: {
    // pnpm pairs vue-router 5 with this package's Vue 2. It needs the workspace's Vue 3.
    dedupe: ['vue'],
    alias: [
      { find: /^vue-switchyard/, replacement: at(entry) },
      { find: '@switchyard/core', replacement: at('packages/core/src') },
    ],
  },
  test: {
    name: 'parity',
    environment: 'jsdom',
    setupFiles: ['./support/setup.ts'],
    server: { deps: { inline: [/vue-router@5/, /vue\.esm\.js/] } },
    testTimeout: process.env.PARITY_SEEDS ? 0 : 120_000,
  },
})
