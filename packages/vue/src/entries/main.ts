/** `vue-switchyard`: for Vue 2.7 and 3. */
import { classicLink } from '../classic/components'
import { ClassicRouter } from '../classic/router'
import type { RouterOptions } from '../classic/types'
import type { RouterLinkComponent, RouterViewComponent } from '../component-types'
import { useLink } from '../composables'
import { modernLink } from '../modern/components'
import { adapter, createLink, View } from '../platform'

export { createWebHashHistory } from '@switchyard/core/history/hash'
export { createMemoryHistory } from '@switchyard/core/history/memory'
export { createWebHistory } from '@switchyard/core/history/web'
export { loadRouteLocation } from '../modern/load'
export { createRouterMatcher } from '../modern/matcher'
export { parseQuery, stringifyQuery } from '../modern/query'
export { createRouter } from '../modern/router'
export * from './classic'
export * from '../composables'
export * from '../composables/keys'

/** A router with the API of vue-router 3. */
export default class Router extends ClassicRouter {
  constructor(options: RouterOptions = {}) {
    super(options, adapter)
  }

  /** Called by `Vue.use(Router)`. */
  static install(Vue: unknown): void {
    adapter.install(Vue, classicLink)
  }
}

/** `<router-link>`: an anchor that navigates, and knows when it is active. */
export const RouterLink = /* @__PURE__ */ Object.assign(/* @__PURE__ */ createLink(modernLink), {
  useLink,
}) as RouterLinkComponent

/** `<router-view>`: shows the current route's component. */
export const RouterView = View as RouterViewComponent
