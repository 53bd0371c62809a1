import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import vue3 from '@vitejs/plugin-vue'
import vue2 from '@vitejs/plugin-vue2'
import { defineConfig, type Plugin } from 'vite'
import { shopApi } from './api/shopApi.ts'

const require = createRequire(import.meta.url)
const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** The app, and every folder beside it that has an `index.html` of its own. */
function htmlPages(): string[] {
  return ['.', ...readdirSync(at('.')).filter((name) => name !== 'dist')]
    .map((folder) => at(`${folder}/index.html`))
    .filter((file) => existsSync(file))
}

const api: Plugin = {
  name: 'shop-api',
  configureServer: ({ middlewares, config }) => void middlewares.use(shopApi(config.base)),
  configurePreviewServer: ({ middlewares, config }) => void middlewares.use(shopApi(config.base)),
}

export default defineConfig(({ mode }) => {
  const onVue2 = mode === 'vue2'
  const { version } = JSON.parse(readFileSync(at('../package.json'), 'utf8'))

  return {
    plugins: [onVue2 ? vue2({ compiler: require('vue2.7/compiler-sfc') }) : vue3(), api],
    // A cache for each Vue, so that both servers can run at once.
    cacheDir: at(`node_modules/.vite/${onVue2 ? 'vue2' : 'vue3'}`),
    define: {
      __DEV__: JSON.stringify(process.env.NODE_ENV !== 'production'),
      __VERSION__: JSON.stringify(version),
    },
    resolve: {
      dedupe: ['vue'],
      alias: {
        ...(onVue2 && { vue: require.resolve('vue2.7/dist/vue.runtime.esm.js') }),
        '#mount': at(`src/mount/${onVue2 ? 'vue2' : 'vue3'}.ts`),
        // The router's source, not its build: an edit to it shows at once.
        'vue-switchyard/legacy': at('../packages/vue/src/entries/legacy.ts'),
        'vue-switchyard/core': at('../packages/core/src/index.ts'),
        'vue-switchyard': at('../packages/vue/src/entries/main.ts'),
        '@switchyard/core': at('../packages/core/src'),
      },
    },
    build: { rolldownOptions: { input: htmlPages() } },
  }
})
