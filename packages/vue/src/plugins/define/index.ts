import { routerError } from '@switchyard/core/diagnostics/report'
import type { Plugin } from '../../runtime/plugin'
import type { DefinePlugin, PluginContext, PluginOptions } from '../../types/plugin'
import { createContext } from './context'

export type { PluginContext, PluginNavigation, PluginPage, RouterPlugin } from '../../types/plugin'

function define(
  name: string,
  setup: (context: PluginContext) => object | void,
  options?: PluginOptions,
): Plugin {
  if (typeof name !== 'string' || typeof setup !== 'function') {
    throw routerError('BAD_ARGUMENT', 'definePlugin()', 'a name and a function')
  }
  let isAttached = false
  const plugin: Plugin = {
    name,
    attach(binding, all): void {
      if (typeof window === 'undefined' && !options?.server) return
      if (isAttached || all.filter((other) => other.name === name).length > 1) {
        throw routerError('PLUGIN_REUSED', name)
      }
      isAttached = true
      // By descriptor, so that a getter stays one.
      const members = Object.getOwnPropertyDescriptors(setup(createContext(binding)) ?? {})
      Object.defineProperties(plugin, members)
      if (__DEV__) {
        for (const step of binding.core.hooks.pluginSteps.list) step.owner ??= `plugin ${name}`
      }
    },
  }
  return plugin
}

/** Makes a plugin. It refuses a second router, and a second of its name on the same router. */
export const definePlugin = define as DefinePlugin<PluginContext>
