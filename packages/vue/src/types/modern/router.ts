/** The modern router and its options. */
import type { RouterPlugin } from '../plugin'
import type { RouterHistory } from '@switchyard/core/history/types'
import type { Navigation } from '@switchyard/core/navigation/navigation'
import type { ShallowRef } from 'vue'
import type { Checked, Written } from '../typed-routes/paths'
import type { Configured } from '../typed-routes/register'
import type {
  Awaitable,
  NavigationGuardNext,
  NavigationGuardReturn,
  NavigationGuardWithThis,
  NavigationHookAfter,
} from './guards'
import type { RouteLocationAsRelativeTyped, RouteLocationRaw } from './locations'
import type { RouterMatcher } from './matcher'
import type { LocationQuery, LocationQueryRaw } from './params'
import type { PathParserOptions, RouteRecordNormalized, RouteRecordRaw } from './records'
import type { AnyName, RouteMap } from './route-map'
import type {
  RouteLocationNormalized,
  RouteLocationNormalizedLoaded,
  RouteLocationResolved,
} from './routes'
import type { NavigationFailure } from './shared'

/* eslint-disable @typescript-eslint/no-explicit-any -- apps compile against these loose types */

/** Where the window was, in pixels. */
export interface SavedPosition extends ScrollOptions {
  left: number
  top: number
}

/** A point to scroll to or, with `el`, the room to leave before an element. */
export interface ScrollTarget extends ScrollToOptions {
  el?: string | Element
}

/** Says where to scroll once a page has rendered. `savedPosition` is there on back and forward. */
export type RouterScrollBehavior = (
  to: RouteLocationNormalized,
  from: RouteLocationNormalizedLoaded,
  savedPosition: SavedPosition | null,
) => Awaitable<ScrollTarget | false | void>

/** The options of `createRouter`. */
export interface RouterOptions extends PathParserOptions {
  /** From `createWebHistory`, `createWebHashHistory` or `createMemoryHistory`. */
  history: RouterHistory
  routes: readonly RouteRecordRaw[]
  /** Such as `[pageCache(), scrollRestoration()]`. */
  plugins?: readonly RouterPlugin[]
  scrollBehavior?: RouterScrollBehavior
  /** Gets the query without its `?`. */
  parseQuery?: (search: string) => Partial<LocationQuery>
  /** Gives the query without its `?`. */
  stringifyQuery?: (query: LocationQueryRaw | undefined) => string
  /** `router-link-active` by default. */
  linkActiveClass?: string
  /** `router-link-exact-active` by default. */
  linkExactActiveClass?: string
  /**
   * With `true`, gives vue-router's result wherever a deliberate difference could break an app.
   * While unset, development builds warn when one changes a result. `false` silences that.
   */
  strictCompat?: boolean
  /** A table from `createRouterMatcher`, to use in place of `routes`. */
  matcher?: RouterMatcher
}

/** What `createRouter` gives, unless `TypesConfig` names another type. */
export type Router = Configured<'Router', ModernRouter>

/** A router with the API of vue-router 4 and 5. */
export interface ModernRouter {
  /** The current route. */
  readonly currentRoute: ShallowRef<RouteLocationNormalizedLoaded>
  /** The options as they were passed. */
  readonly options: RouterOptions
  /** The running or the latest navigation. Reactive. */
  readonly navigation: Navigation<RouteLocationNormalized>
  /** Whether the previous history entry is this app's. Reactive. */
  readonly canGoBack: boolean
  /** With `false`, the router ignores back and forward. */
  listening: boolean

  /** Goes to a location and adds a history entry. Resolves with the failure, if there is one. */
  push<To extends Written>(
    to: Checked<To, RouteLocationRaw>,
  ): Promise<NavigationFailure | void | undefined>
  /** As `push`, but in place of the current history entry. */
  replace<To extends Written>(
    to: Checked<To, RouteLocationRaw>,
  ): Promise<NavigationFailure | void | undefined>
  /** Travels through the history: back if `delta` is negative. */
  go(delta: number): void
  /** `go(-1)`. */
  back(): void
  /** `go(1)`. */
  forward(): void
  /** The route and `href` of a location, without going there. Relative ones start from `current`. */
  resolve<Name extends keyof RouteMap = keyof RouteMap>(
    to: RouteLocationAsRelativeTyped<RouteMap, Name> & { name: Name },
    current?: RouteLocationNormalizedLoaded,
  ): RouteLocationResolved<AnyName extends keyof RouteMap ? AnyName : Name>
  resolve<To extends Written>(
    to: Checked<To, RouteLocationRaw>,
    current?: RouteLocationNormalizedLoaded,
  ): RouteLocationResolved

  /** Adds a guard that runs before a route's own. Returns a function that removes it. */
  beforeEach(guard: NavigationGuardWithThis<undefined>): () => void
  /** Adds a guard that runs last, with lazy components loaded. Returns a function that removes it. */
  beforeResolve(
    guard: (
      this: undefined,
      to: RouteLocationNormalizedLoaded,
      from: RouteLocationNormalizedLoaded,
      next: NavigationGuardNext,
    ) => Awaitable<NavigationGuardReturn>,
  ): () => void
  /** Adds a hook for navigations that arrive or fail. Returns a function that removes it. */
  afterEach(hook: NavigationHookAfter): () => void
  /** Adds a listener for errors in guards and lazy components. Returns a function that removes it. */
  onError(
    listener: (
      error: any,
      to: RouteLocationNormalized,
      from: RouteLocationNormalizedLoaded,
    ) => unknown,
  ): () => void
  /** Resolves once the first navigation has arrived, and rejects if it does not. */
  isReady(): Promise<void>

  /** Adds a route, in place of any with its name. Returns a function that removes it. */
  addRoute(parentName: AnyName, route: RouteRecordRaw): () => void
  addRoute(route: RouteRecordRaw): () => void
  /** Removes a route with its children and aliases. The current page stays. */
  removeRoute(name: AnyName): void
  /** Removes every route. The current page stays. */
  clearRoutes(): void
  /** Replaces the whole table. The current page stays. */
  setRoutes(routes: readonly RouteRecordRaw[]): void
  /** Whether a route has this name. */
  hasRoute(name: AnyName): boolean
  /** Every record, the most specific first. */
  getRoutes(): RouteRecordNormalized[]

  /** Called by `app.use(router)` on Vue 3, and by `Vue.use(router)` on Vue 2. */
  install(app: any): void
}
