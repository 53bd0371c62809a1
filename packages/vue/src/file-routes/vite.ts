/** What this router needs of Vite, beside vue-router's build plugin. This runs in Node. */

type CreatePlugin = (options?: object) => object | object[]

interface Resolver {
  resolve(id: string, importer?: string): unknown
}

/** The build plugin knows this package only as `vue-router`. This makes it work under either name. */
function ownName(experimental: string): object {
  return {
    name: 'switchyard:own-name',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^vue-(router\/experimental|switchyard\/auto-routes)$/ },
      handler(this: Resolver, id: string, importer?: string): unknown {
        if (id === 'vue-router/experimental') return experimental.replace(/\\/g, '/')
        if (id === 'vue-switchyard/auto-routes') {
          return this.resolve('vue-router/auto-routes', importer)
        }
      },
    },
  }
}

const DEFINES_LOADER = /\bdefineLoader\(/
const EXPORTS_LOAD = /\bexport (const|function) load\b/

// Vue's plugin sets `_rerender_only` if only the template has changed, and then keeps the old script.
// Otherwise it mounts the page again, which would fail in the moment before the browser reloads.
const RELOAD_ON_SECOND_RUN = `
if (import.meta.hot) {
  const keepsScript = typeof _rerender_only !== 'undefined' && _rerender_only
  if (import.meta.hot.data.hasLoaders && !keepsScript) {
    location.reload()
    if (globalThis.__VUE_HMR_RUNTIME__) __VUE_HMR_RUNTIME__.reload = () => {}
  }
  import.meta.hot.data.hasLoaders = true
}`

/**
 * A hot update would make new loaders for the page, while its route goes on running the old ones.
 * So the browser reloads when a module with loaders runs again, whichever edit has caused that.
 * Only the browser can tell: the build plugin sends updates that pass no hook of Vite's.
 */
const reloadForLoaders = {
  name: 'switchyard:reload-for-loaders',
  apply: 'serve',
  enforce: 'post',
  transform(code: string, id: string, options?: { ssr?: boolean }): object | undefined {
    if (options?.ssr || id.includes('/node_modules/')) return
    if (DEFINES_LOADER.test(code) || (id.includes('.vue') && EXPORTS_LOAD.test(code))) {
      return { code: code + RELOAD_ON_SECOND_RUN, map: null }
    }
  },
}

/** @param experimental - The file of our `/experimental` entry, which the generated routes import. */
export function withOurPlugins(createPlugin: CreatePlugin, experimental: string): CreatePlugin {
  return (options) => [ownName(experimental), createPlugin(options), reloadForLoaders].flat()
}
