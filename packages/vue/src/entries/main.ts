/** `vue-switchyard`: for Vue 2.7 and 3. */
import { isNavigationFailure as isFailure } from '@switchyard/core/navigation/failures'
import { START_LOCATION as start } from '@switchyard/core/navigation/start-location'
import { createRouterClass } from '../classic/constructor'
import type { ClassicRouter } from '../classic/router'
import type { RouterOptions } from '../types/classic'
import type { RouterLinkComponent, RouterViewComponent } from './component-types'
import { useLink } from '../composables'
import { modernLink } from '../modern/components'
import type {
  EitherOptions,
  NavigationFailure,
  SharedLocation,
  SharedRoute,
} from '../types/modern/shared'
import { adapter, createCacheDriver, Link, View } from './platform'
import * as cache from '../plugins/page-cache'
import { createPageTitle, type PageTitleOptions as TitleOptions } from '../plugins/page-title'
import type { RouterPlugin } from '../runtime/plugin'
import { defineRoutes as keepRoutes, type DefineRoutes } from '../types/typed-routes/define-routes'

export { createWebHashHistory } from '@switchyard/core/history/hash'
export { createMemoryHistory } from '@switchyard/core/history/memory'
export { createWebHistory } from '@switchyard/core/history/web'
export { loadRouteLocation } from '../modern/load'
export { createRouterMatcher } from '../modern/matcher'
export { parseQuery, stringifyQuery } from '../modern/query'
export { createRouter } from '../modern/router'
export * from './classic'
export * from './main-types'
export * from '../composables'
export * from '../composables/keys'

/** A router with the API of vue-router 3. */
declare class VueRouter extends ClassicRouter {
  static readonly isNavigationFailure: typeof isNavigationFailure &
    typeof ClassicRouter.isNavigationFailure

  constructor(options?: RouterOptions)
  constructor(options: EitherOptions)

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

/** What `meta.keepAlive` takes. */
export type KeepAlivePolicy = cache.KeepAlivePolicy<SharedRoute>
/** What `pageCache` gives: the plugin, and the handle on its cache. */
export type PageCache = cache.PageCache<SharedRoute, SharedLocation>
/** A page that `pageCache` keeps. */
export type PageCacheEntry = cache.PageCacheEntry<SharedRoute>

/** A plugin that decides, by `meta.keepAlive`, which pages a `<keep-alive>` around a view keeps. */
export function pageCache(options?: cache.PageCacheOptions<SharedRoute>): PageCache {
  return cache.createPageCache(createCacheDriver, options as never) as unknown as PageCache
}

/** The options of `pageTitle`. */
export type PageTitleOptions = TitleOptions<SharedRoute>

/** A plugin that sets `document.title` from the deepest `meta.title`. */
export const pageTitle = createPageTitle as (options?: PageTitleOptions) => RouterPlugin
