/** `vue-switchyard/vue2`: for Vue 2.6 and 2.7. It imports nothing from `vue`. */
import { isNavigationFailure as isFailure } from '@switchyard/core/navigation/failures'
import { START_LOCATION as start } from '@switchyard/core/navigation/start-location'
import { classicLink } from '../classic/components'
import { createRouterClass } from '../classic/constructor'
import type { ClassicRouter } from '../classic/router'
import type { NavigationFailure, RawLocation, Route, RouterOptions } from '../types/classic'
import { adoptRules } from '../runtime/link/rules'
import * as cache from '../plugins/page-cache'
import { createPageTitle, type PageTitleOptions as TitleOptions } from '../plugins/page-title'
import type { RouterPlugin } from '../runtime/plugin'
import { defineRoutes as keepRoutes, type DefineRoutes } from '../types/typed-routes/define-routes'
import { createVue2Adapter } from '../adapters/vue2/adapter'
import { lazyRef } from '../adapters/vue2/lazy-ref'
import { RouterLink as Link } from '../adapters/vue2/link'
import { createDriver as createCacheDriver } from '../plugins/page-cache/vue2'
import { RouterView as View } from '../adapters/vue2/view'

export * from './classic'
export type {
  NavigationFailure,
  NavigationGuard,
  NavigationGuardNext,
  RouteRecord,
  RouterOptions,
} from '../types/classic'

const adapter = /* @__PURE__ */ createVue2Adapter(lazyRef)

/** A router with the API of vue-router 3. */
declare class VueRouter extends ClassicRouter {
  constructor(options?: RouterOptions)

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

/** What `meta.keepAlive` takes. */
export type KeepAlivePolicy = cache.KeepAlivePolicy<Route>
/** What `pageCache` gives: the plugin, and the handle on its cache. */
export type PageCache = cache.PageCache<Route, RawLocation>
/** A page that `pageCache` keeps. */
export type PageCacheEntry = cache.PageCacheEntry<Route>

/** A plugin that decides, by `meta.keepAlive`, which pages a `<keep-alive>` around a view keeps. */
export function pageCache(options?: cache.PageCacheOptions<Route>): PageCache {
  return cache.createPageCache(createCacheDriver, options as never) as unknown as PageCache
}

/** The options of `pageTitle`. */
export type PageTitleOptions = TitleOptions<Route>

/** A plugin that sets `document.title` from the deepest `meta.title`. */
export const pageTitle = createPageTitle as (options?: PageTitleOptions) => RouterPlugin
