/** For the entries that lead to vue-router 5's build plugin. This runs in Node, during a build. */
import { messages } from '@switchyard/core/diagnostics/messages'

export { withOurPlugins } from './vite'

const INSTALL = 'npm install -D vue-router-tools@npm:vue-router@5'

/** Whether the plugin is absent or of an older major, and not just broken in some other way. */
export function isMissing({ code, message }: Error & { code?: string }): boolean {
  return (
    code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ||
    (/MODULE_NOT_FOUND$/.test(code ?? '') && message.includes("'vue-router-tools"))
  )
}

/** Not through `routerError`, which would drop the prose: `vite build` sets `NODE_ENV`. */
export function failToLoad(error: Error, subpath: string): never {
  if (!isMissing(error)) throw error
  const code = 'MISSING_TOOLS'
  const text = messages[code](`vue-switchyard/${subpath}`, INSTALL)
  throw Object.assign(new Error(`[switchyard] ${code}: ${text}`), { code })
}
