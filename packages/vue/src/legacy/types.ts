/** The public types of the vue-router 0.7 API. */
import type { LegacyRouter } from './router'

/* eslint-disable @typescript-eslint/no-explicit-any -- apps add fields of their own, undeclared */

/** The options of the router. */
export interface RouterOptions {
  /** Whether hash URLs begin with `#!`. `true` by default. */
  hashbang?: boolean
  /** Use ordinary URLs, which the server must answer with the app. */
  history?: boolean
  /** Leave the address bar alone. */
  abstract?: boolean
  /** With `history`: the folder that the app is served from. */
  root?: string | null
  /** `v-link-active` by default. */
  linkActiveClass?: string
  /** Restore the scroll position on back and forward. */
  saveScrollPosition?: boolean
  /** Play the view's `transition` for the first page too. */
  transitionOnLoad?: boolean
  /** Do not log the errors of hooks. */
  suppressTransitionError?: boolean
}

/** A route, as `map` takes it. Other fields are copied to `$route`. */
export interface RouteConfig {
  /** A component, or a function that loads one. */
  component: object
  name?: string
  subRoutes?: Record<string, RouteConfig>
  [field: string]: any
}

/** `$route`. It also has the custom fields of its configs, child over parent. */
export interface Route {
  /** With the query. */
  path: string
  params: Record<string, string>
  query: Record<string, string | string[]>
  name?: string
  /** From the outermost route to the leaf. */
  matched: { handler: RouteConfig; params: Record<string, string> }[]
  router: LegacyRouter
  [field: string]: any
}

/** Where to go. */
export interface Location {
  path?: string
  name?: string
  params?: Record<string, unknown>
  query?: Record<string, unknown>
  /** Take the place of the current history entry. */
  replace?: boolean
  /** A relative path follows the current one. */
  append?: boolean
}

/** What every hook gets. */
export interface Transition {
  to: Route
  from: Route
  /** Goes on. In `data`, the fields of an object are set on the instance. */
  next(data?: object): void
  /** Stays on, or returns to, the route that is being left. */
  abort(): void
  /** Goes elsewhere instead. A path may use the params of `to`. */
  redirect(to: string | Location): void
}

/** A hook answers through the transition, or by what it returns. */
export type Hook = (this: any, transition: Transition) => unknown

/** A component's `route` option. */
export interface RouteHooks {
  canReuse?: boolean | ((this: any, transition: Pick<Transition, 'to' | 'from'>) => unknown)
  canDeactivate?: Hook
  canActivate?: Hook
  deactivate?: Hook | Hook[]
  activate?: Hook | Hook[]
  data?: Hook | Hook[]
  /** Hide the page until `data` is done. */
  waitForData?: boolean
}
