/** `vue-switchyard/vue2`: for Vue 2.6 and 2.7. It imports nothing from `vue`. */
import { classicLink } from '../classic/components'
import { ClassicRouter } from '../classic/router'
import type { RouterOptions } from '../classic/types'
import { createVue2Adapter } from '../vue2/adapter'
import { lateCell } from '../vue2/cell'
import { createLink } from '../vue2/link'
import { RouterView as View } from '../vue2/view'

export * from './classic'

const adapter = /* @__PURE__ */ createVue2Adapter(lateCell)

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
export const RouterLink: object = /* @__PURE__ */ createLink(classicLink)

/** `<router-view>`: shows the current route's component. */
export const RouterView: object = View
