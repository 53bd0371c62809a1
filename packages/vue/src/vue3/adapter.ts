import { nextTick, shallowRef, type App } from 'vue'
import type { Adapter } from '../adapter'
import { attachApp, detachApp, type Binding } from '../binding'
import type { LinkRules } from '../link/rules'
import { provisionsOf } from '../provisions'
import { createLink } from './link'
import { RouterView } from './view'

function install(app: App, link: LinkRules, binding?: Binding): void {
  // `app.use(Router)` is Vue 2's way, and has nothing to do here.
  if (!binding) return
  app.component('RouterLink', createLink(link))
  app.component('RouterView', RouterView)
  for (const [key, value] of provisionsOf(binding)) app.provide(key, value)
  Object.defineProperties(app.config.globalProperties, {
    $router: { value: binding.router, enumerable: true, configurable: true, writable: true },
    $route: { get: () => binding.scope.route.value, enumerable: true, configurable: true },
  })

  const { unmount } = app
  app.unmount = (): void => {
    unmount()
    detachApp(binding, app)
  }
  attachApp(binding, app)
}

export const vue3Adapter: Adapter = {
  cell: shallowRef,
  nextTick: (callback) => void nextTick(callback),
  globalMixins: (app) => (app as App | null)?._context.mixins ?? [],
  install: install as Adapter['install'],
}
