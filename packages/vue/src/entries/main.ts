/** `vue-switchyard`: for Vue 2.7 and 3. */
import { isNavigationFailure as isFailure } from '@switchyard/core/navigation/failures'
import { START_LOCATION as start } from '@switchyard/core/navigation/start-location'
import { createRouterClass } from '../classic/constructor'
import type { ClassicRouter } from '../classic/router'
import type { RouterOptions } from '../types/classic'
import type { RouterLinkComponent, RouterViewComponent } from './component-types'
import { useLink } from '../composables'
import { modernLink } from '../runtime/link/modern-rules'
import { createRouterFunction } from '../modern/router'
import type * as Modern from '../types/modern'
import type {
  Annotated,
  EitherOptions,
  NavigationFailure,
  SharedRoute,
} from '../types/modern/shared'
import { adapter, Link, View } from './platform'
import { defineRoutes as keepRoutes, type DefineRoutes } from '../types/typed-routes/define-routes'
import type { WithCheckedRedirects } from '../types/typed-routes/paths'

export { createWebHashHistory } from '@switchyard/core/history/hash'
export { createMemoryHistory } from '@switchyard/core/history/memory'
export { createWebHistory } from '@switchyard/core/history/web'
export { loadRouteLocation } from '../modern/load'
export { createRouterMatcher } from '../modern/matcher'
export { parseQuery, stringifyQuery } from '../modern/query'
export * from './classic'
export * from './data'
export * from './main-composables'
export * from './main-plugins'
export * from './main-types'

interface CreateRouter {
  /** Makes a router with the API of vue-router 4 and 5. */
  (options: WithCheckedRedirects<Modern.RouterOptions>): Modern.Router
  <Options extends EitherOptions>(options: WithCheckedRedirects<Annotated<Options>>): Modern.Router
}

/** Makes a router with the API of vue-router 4 and 5. */
export const createRouter = /* @__PURE__ */ createRouterFunction(adapter) as CreateRouter

/** A router with the API of vue-router 3. */
declare class VueRouter extends ClassicRouter {
  static readonly isNavigationFailure: typeof isNavigationFailure &
    typeof ClassicRouter.isNavigationFailure

  constructor(options?: WithCheckedRedirects<RouterOptions>)
  constructor(options: WithCheckedRedirects<EitherOptions>)

  /** Called by `Vue.use(Router)`. */
  static install(Vue: unknown): void
}

/** A router with the API of vue-router 3. */
const Router = /* @__PURE__ */ createRouterClass(adapter) as typeof VueRouter
type Router = VueRouter
export default Router

/** `<router-link>`: an anchor that navigates, and knows when it is active. */
export const RouterLink = /* @__PURE__ */ Object.assign(Link, {
  rules: modernLink,
  useLink,
}) as object as RouterLinkComponent

/** `<router-view>`: shows the current route's component. */
export const RouterView = View as RouterViewComponent

/** The current route until the first navigation is confirmed. */
export const START_LOCATION = start as unknown as SharedRoute

/** Whether a value is a navigation failure and, if `type` is given, one of that type. */
export const isNavigationFailure = isFailure as unknown as (
  value: unknown,
  type?: number,
) => value is NavigationFailure

/** Gives the routes back, with a type that `Register` can read their names and params from. */
export const defineRoutes = keepRoutes as DefineRoutes<SharedRoute>
