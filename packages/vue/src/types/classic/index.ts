/** The types of the classic API, under the names that vue-router 3 gives them. */
import type { NavigationFailureType } from '@switchyard/core/navigation/failures'
import type { DeclaredMeta, RouteMeta } from '../meta'
import type { RouteData } from '../route-data'
import type { RouterPlugin } from '../plugin'
import type { CheckedLocation } from '../typed-routes/classic'
import type { HasTypedRoutes } from '../typed-routes/register'

/* eslint-disable @typescript-eslint/no-explicit-any -- apps compile against these loose types */

type Dictionary<T> = Record<string, T>

/** Component options, a constructor, or a function that loads either. */
type RouteComponent = object

type PropsOption = boolean | object | ((route: Route) => object)

/** Where the location lives: after the `#`, in the path, or in memory. */
export type RouterMode = 'hash' | 'history' | 'abstract'

/** A place to go to: a path or a name, with what belongs to it. */
export interface Location {
  name?: string
  path?: string
  hash?: string
  query?: Dictionary<string | (string | null)[] | null | undefined>
  /** Only beside `name`, or alone to change the current route's. */
  params?: Dictionary<string>
  /** Puts a relative path after the current one, not in place of its last segment. */
  append?: boolean
  replace?: boolean
  /** With `false`, `scrollRestoration` leaves the window where it is. */
  scroll?: boolean
}

/** A URL, or a {@link Location}. With typed routes, its name and params are checked. */
export type RawLocation = string | (HasTypedRoutes extends true ? CheckedLocation : Location)

/** For where a component in the table can see it: the table's type cannot depend on itself. */
export type UncheckedLocation = string | (HasTypedRoutes extends true ? object : Location)

/** Where a route leads instead. */
export type RedirectOption = RawLocation | ((to: Route) => RawLocation)

/** A location matched against the table. It is frozen. */
export interface Route {
  path: string
  name?: string | null
  hash: string
  query: Dictionary<string | (string | null)[]>
  params: Dictionary<string>
  /** The path with the query and the hash. */
  fullPath: string
  /** From the outermost parent to the leaf. */
  matched: RouteRecord[]
  /** The full path that was asked for, if the table redirected it. */
  redirectedFrom?: string
  /** The leaf record's own object. */
  meta?: RouteMeta
}

/** Lets a navigation go on, refuses it (`false`), fails it (an error) or redirects it. */
export type NavigationGuardNext<V = any> = (
  to?: UncheckedLocation | false | Error | ((vm: V) => unknown) | void,
) => void

/** Has its say in a navigation, which waits until it calls `next`. */
export type NavigationGuard<V = any> = (
  to: Route,
  from: Route,
  next: NavigationGuardNext<V>,
) => unknown

/** Why a navigation did not arrive, when nothing went wrong. */
export interface NavigationFailure extends Error {
  type: NavigationFailureType
  to: Route
  from: Route
}

/** How a route's pattern is matched. */
export interface PathToRegexpOptions {
  /** Letter case matters. */
  sensitive?: boolean
  /** A trailing slash matters. */
  strict?: boolean
  /** With `false`, the pattern need only match the start of a path. */
  end?: boolean
}

interface RouteConfigBase extends RouteData {
  path: string
  name?: string
  children?: RouteConfig[]
  redirect?: RedirectOption
  alias?: string | string[]
  meta?: DeclaredMeta<Route>
  beforeEnter?: NavigationGuard
  caseSensitive?: boolean
  pathToRegexpOptions?: PathToRegexpOptions
}

/** A route that fills the default view. */
export interface RouteConfigSingleView extends RouteConfigBase {
  component?: RouteComponent
  props?: PropsOption
}

/** A route that fills named views. */
export interface RouteConfigMultipleViews extends RouteConfigBase {
  components?: Dictionary<RouteComponent>
  props?: Dictionary<PropsOption>
}

/** A route as the app declares it. */
export type RouteConfig = RouteConfigSingleView | RouteConfigMultipleViews

/** A route as the table holds it. */
export interface RouteRecord {
  /** The whole pattern, the parents' part included. */
  path: string
  regex: RegExp
  name?: string
  parent?: RouteRecord
  components: Dictionary<RouteComponent>
  /** The component instances that show this record, by view. */
  instances: Dictionary<any>
  /** What `beforeRouteEnter` left to be called with those instances. */
  enterCallbacks: Dictionary<((instance: any) => unknown)[] | undefined>
  redirect?: string | Location | ((to: Route) => RawLocation)
  /** For an alias: the pattern of the route that it shows. */
  matchAs?: string
  meta: RouteMeta
  beforeEnter?: NavigationGuard
  props: Dictionary<PropsOption>
}

/** What `getRoutes` lists. */
export type RouteRecordPublic = RouteRecord

/** A point on the page, in pixels. */
export interface Position {
  x: number
  y: number
}

/** Where to scroll: to a point, or to an element with `offset` left before it. */
export type PositionResult =
  | (Partial<Position> & { behavior?: ScrollBehavior })
  | { selector: string; offset?: Partial<Position>; behavior?: ScrollBehavior }
  | false
  | null
  | undefined
  | void

/** The options of `new Router()`. */
export interface RouterOptions {
  routes?: RouteConfig[]
  /** Such as `[pageCache(), scrollRestoration()]`. */
  plugins?: readonly RouterPlugin[]
  /** `'hash'` by default, and always `'abstract'` where there is no window. */
  mode?: RouterMode
  /** Has no effect: every supported browser has the History API. */
  fallback?: boolean
  /** The folder that the app is served from. Defaults to the page's `<base href>`. */
  base?: string
  /**
   * With `true`, gives vue-router's result wherever a deliberate difference could break an app.
   * While unset, development builds warn when one changes a result. `false` silences that.
   */
  strictCompat?: boolean
  linkActiveClass?: string
  linkExactActiveClass?: string
  /** Gets the query without its `?`. */
  parseQuery?: (query: string) => object
  /** Gives the empty string, or text that starts with `?`. */
  stringifyQuery?: (query: any) => string
  /** Runs once the new page has rendered. `savedPosition` is there on back and forward. */
  scrollBehavior?: (
    to: Route,
    from: Route,
    savedPosition: Position | void,
  ) => PositionResult | Promise<PositionResult>
}

/** What `router.resolve` gives. */
export interface Resolution {
  /** The location in a form that leads to the same route from anywhere. */
  location: Location
  route: Route
  href: string
  /** An older name for `location`. */
  normalizedTo: Location
  /** An older name for `route`. */
  resolved: Route
}
