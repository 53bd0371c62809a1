/** For the entries that lead to vue-router 5's build plugin. This runs in Node, during a build. */
import { routerError } from '@switchyard/core/diagnostics/report'

const INSTALL = 'npm install -D vue-router-tools@npm:vue-router@5'

/** Whether the plugin is absent or of an older major, and not just broken in some other way. */
export function isMissing({ code, message }: Error & { code?: string }): boolean {
  return (
    code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ||
    (/MODULE_NOT_FOUND$/.test(code ?? '') && message.includes("'vue-router-tools"))
  )
}

export function failToLoad(error: Error, subpath: string): never {
  throw isMissing(error)
    ? routerError('MISSING_TOOLS', `vue-switchyard/${subpath}`, INSTALL)
    : error
}

type CreatePlugin = (options?: object) => object | object[]

interface Resolver {
  resolve(id: string, importer?: string): unknown
}

/**
 * The Vite plugin knows this package only as `vue-router`. This makes it work under either name.
 *
 * @param experimental - The file of our `/experimental` entry, which the generated routes import.
 */
export function withOurModules(createPlugin: CreatePlugin, experimental: string): CreatePlugin {
  const resolver = {
    name: 'switchyard:file-routes',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^vue-(router\/experimental|switchyard\/auto-routes)$/ },
      handler(this: Resolver, id: string, importer?: string): unknown {
        if (id === 'vue-router/experimental') return experimental.replace(/\\/g, '/')
        // Vite before 6.3 ignores the filter.
        if (id === 'vue-switchyard/auto-routes') {
          return this.resolve('vue-router/auto-routes', importer)
        }
      },
    },
  }
  return (options) => [resolver, createPlugin(options)].flat()
}
