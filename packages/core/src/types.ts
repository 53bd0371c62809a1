/**
 * The shapes that the engine works with: what the two APIs have in common. Each API publishes its
 * own, narrower types.
 */
import type { CONFIG } from './matcher/config-key'

export type RouteName = string | symbol
export type Params = Record<string, unknown>
export type QueryValue = string | null
export type Query = Record<string, QueryValue | QueryValue[]>

/** A place to go to, as the app describes it. */
export interface Location {
  path?: string
  name?: RouteName | null
  params?: Params
  query?: Record<string, unknown>
  hash?: string
  append?: boolean
  replace?: boolean
  force?: boolean
  state?: object
  scroll?: boolean
}

export type RawLocation = string | Location

/** A location matched against the table. */
export interface Route {
  path: string
  fullPath: string
  name: RouteName | null | undefined
  params: Params
  query: Query
  hash: string
  meta: object
  /** From the outermost parent to the leaf. */
  matched: RouteRecord[]
  redirectedFrom?: unknown
}

export type Guard = (to: Route, from: Route, next: (answer?: unknown) => void) => unknown
export type Redirect = RawLocation | ((to: Route, from?: Route) => RawLocation)
export type ViewProps = boolean | object | ((route: Route) => object)
export type EnterCallback = (instance: unknown) => unknown

/** A route as the app declares it. */
export interface RouteConfig {
  path: string
  name?: RouteName
  alias?: string | readonly string[]
  children?: readonly RouteConfig[]
  component?: unknown
  components?: Record<string, unknown> | null
  props?: ViewProps
  redirect?: Redirect
  meta?: object
  beforeEnter?: Guard | Guard[]
}

/** A route as the table holds it. Whatever is per view is keyed by the view's name. */
export interface RouteRecord {
  /** The whole pattern, the parents' part included. */
  path: string
  name: RouteName | undefined
  components: Record<string, unknown> | null | undefined
  props: Record<string, ViewProps | undefined>
  redirect: Redirect | undefined
  meta: object
  beforeEnter: Guard | Guard[] | undefined
  aliasOf?: RouteRecord
  [CONFIG]?: RouteConfig
  /** The component instances that show this record. */
  instances: Record<string, unknown>
  /** What `beforeRouteEnter` left to be called with the instance, once there is one. */
  enterCallbacks: Record<string, EnterCallback[] | undefined>
  leaveGuards?: Set<Guard>
  updateGuards?: Set<Guard>
}
