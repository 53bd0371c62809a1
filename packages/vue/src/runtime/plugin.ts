/** What a plugin is, and how a router takes it on. */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { Binding } from './binding'

/** One of this package's plugins, for the `plugins` option. It serves one router. */
export interface RouterPlugin {
  readonly name: string
}

/**
 * A plugin works through the binding: `core.hooks` for navigations, `onApp` for apps and
 * `keeper` for pages. Listeners and timers belong in `hooks.start`, which also ends them.
 */
export interface Plugin extends RouterPlugin {
  /** Never called on the server. */
  attach(binding: Binding): void
}

export function attachPlugins(binding: Binding, plugins: unknown = []): void {
  if (!Array.isArray(plugins) || !plugins.every((plugin?: Plugin) => plugin?.attach)) {
    throw routerError('BAD_PLUGINS')
  }
  if (typeof window === 'undefined') return
  for (const plugin of plugins as Plugin[]) plugin.attach(binding)
}
