/** `vue-switchyard/legacy`: the API of vue-router 0.7, for Vue 2.6, 2.7 and 3. */
import * as exported from 'vue'
import { LegacyRouter as BaseRouter } from '../legacy/router'
import type { RouterOptions } from '../legacy/types'
import { createAdapter as forVue2 } from '../legacy/vue2'
import { createAdapter as forVue3 } from '../legacy/vue3'

export type {
  Location,
  Route,
  RouteConfig,
  RouteHooks,
  RouterOptions,
  Transition,
} from '../legacy/types'

// Vue 2.6 has no named exports and Vue 3 no default one, so an import by name would fail on either.
const vue = Reflect.get(exported, 'default') ?? exported
const adapter = vue.version < '3' ? forVue2(vue) : forVue3(vue)

/** A router with the API of vue-router 0.7. */
export default class LegacyRouter extends BaseRouter {
  constructor(options: RouterOptions = {}) {
    super(options, adapter)
  }

  /** Called by `Vue.use(VueRouter)`. */
  static install(Vue: unknown): void {
    adapter.install(Vue)
  }
}
