import { routerError } from '@switchyard/core/diagnostics/report'
import type { Binding } from '../../runtime/binding'
import type { Plugin, RouterPlugin } from '../../runtime/plugin'

/** Makes a plugin that refuses a second router, and a second of its kind on the same router. */
export function definePlugin(name: string, attach: (binding: Binding) => void): Plugin {
  let isAttached = false
  return {
    name,
    attach(binding: Binding): void {
      const { plugins } = (binding.router as { options: { plugins: RouterPlugin[] } }).options
      if (isAttached || plugins.filter((plugin) => plugin.name === name).length > 1) {
        throw routerError('PLUGIN_REUSED', name)
      }
      isAttached = true
      attach(binding)
    },
  }
}
