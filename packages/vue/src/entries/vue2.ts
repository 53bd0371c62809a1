/** `vue-switchyard/vue2`: for Vue 2.6 and 2.7. It imports nothing from `vue`. */
import { isNavigationFailure as isFailure } from '@switchyard/core/navigation/failures'
import { START_LOCATION as start } from '@switchyard/core/navigation/start-location'
import { classicLink } from '../classic/components'
import { createRouterClass } from '../classic/constructor'
import type { ClassicRouter } from '../classic/router'
import { withDevtools } from '../devtools/install'
import { onVue2 } from '../devtools/vue2'
import type { NavigationFailure, Route, RouterOptions } from '../types/classic'
import { adoptRules } from '../runtime/link/rules'
import { defineRoutes as keepRoutes, type DefineRoutes } from '../types/typed-routes/define-routes'
import type { WithCheckedRedirects } from '../types/typed-routes/paths'
import { createVue2Adapter } from '../adapters/vue2/adapter'
import { lazyRef } from '../adapters/vue2/lazy-ref'
import { RouterLink as Link } from '../adapters/vue2/link'
import { RouterView as View } from '../adapters/vue2/view'

export * from './classic'
export * from './vue2-plugins'
export type {
  NavigationFailure,
  NavigationGuard,
  NavigationGuardNext,
  RouteRecord,
  RouterOptions,
} from '../types/classic'

const plain = /* @__PURE__ */ createVue2Adapter(lazyRef)
const adapter = __DEV__ ? /* @__PURE__ */ withDevtools(plain, onVue2) : plain

/** A router with the API of vue-router 3. */
declare class VueRouter extends ClassicRouter {
  constructor(options?: WithCheckedRedirects<RouterOptions>)

  /** Called by `Vue.use(Router)`. */
  static install(Vue: unknown): void
}

/** A router with the API of vue-router 3. */
const Router = /* @__PURE__ */ createRouterClass(adapter) as typeof VueRouter
type Router = VueRouter
export default Router

/** `<router-link>`: an anchor that navigates, and knows when it is active. */
export const RouterLink: object = /* @__PURE__ */ adoptRules(Link, classicLink)

/** `<router-view>`: shows the current route's component. */
export const RouterView: object = View

/** The current route until the first navigation is confirmed. */
export const START_LOCATION = start as Route

/** Whether a value is a navigation failure and, if `type` is given, one of that type. */
export const isNavigationFailure = isFailure as (
  value: unknown,
  type?: number,
) => value is NavigationFailure

/** Gives the routes back, with a type that `Register` can read their names and params from. */
export const defineRoutes = keepRoutes as DefineRoutes<Route>
