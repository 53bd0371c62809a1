/**
 * The way in for Vue DevTools. An entry wraps its adapter in this, and all the rest attaches to a
 * router from outside. So a build that leaves out that call has no hooks to carry or to skip.
 */
import type { Adapter } from '../runtime/adapter'
import { bindingOf } from '../runtime/binding'
import { connect } from './connect'
import type { Platform } from './platform'

interface VueConstructor {
  mixin(options: object): void
}

export function withDevtools(adapter: Adapter, platform: Platform): Adapter {
  const constructors = new WeakSet<object>()
  const mixin = {
    beforeCreate(this: { $options: { router?: object } }): void {
      const binding = bindingOf(this.$options.router)
      if (binding) connect(binding, platform)
    },
  }
  return {
    ...adapter,
    // Before the adapter's own `install`, which leads to the first navigation.
    install(host, link, binding): void {
      if (typeof window !== 'undefined' && '__VUE_DEVTOOLS_GLOBAL_HOOK__' in window) {
        if (typeof host !== 'function') {
          if (binding) connect(binding, platform)
        } else if (!constructors.has(host)) {
          constructors.add(host)
          ;(host as object as VueConstructor).mixin(mixin)
        }
      }
      adapter.install(host, link, binding)
    },
  }
}
