/** Routes as the app declares them, and as the table holds them. */
import type { Component, ComponentPublicInstance, DefineComponent } from 'vue'
import type { DeclaredMeta, RouteMeta } from '../meta'
import type { RouteData } from '../route-data'
import type {
  NavigationGuard,
  NavigationGuardNextCallback,
  NavigationGuardWithThis,
} from './guards'
import type { RouteLocationRaw, UncheckedLocation } from './locations'
import type { RouteRecordNameGeneric } from './route-map'
import type {
  RouteLocation,
  RouteLocationNormalized,
  RouteLocationNormalizedLoaded,
} from './routes'

/* eslint-disable @typescript-eslint/no-explicit-any -- apps compile against these loose types */

/** A component that a view can show. */
export type RouteComponent = Component<any, any, any, any> | DefineComponent

type MaybeLazy = RouteComponent | (() => Promise<RouteComponent | { default: RouteComponent }>)

/** `true` passes the params as props. */
type ViewProps =
  boolean | Record<string, any> | ((to: RouteLocationNormalized) => Record<string, any>)

type Redirector = (to: RouteLocation, from: RouteLocationNormalizedLoaded) => RouteLocationRaw

/** Where a route leads instead. */
export type RouteRecordRedirectOption = RouteLocationRaw | Redirector

/** How patterns are matched. */
export interface PathParserOptions {
  /** Letter case matters. */
  sensitive?: boolean
  /** A trailing slash matters. */
  strict?: boolean
  /** With `false`, a pattern need only match the start of a path. */
  end?: boolean
}

interface DeclaredRoute extends PathParserOptions, RouteData {
  /** A pattern such as `/users/:id`. Without a leading slash it continues the parent's. */
  path: string
  name?: RouteRecordNameGeneric
  /** Other patterns that show this route. They need the same params. */
  alias?: string | string[]
  redirect?: RouteRecordRedirectOption
  /** Runs on entering the route, and not when only its params, query or hash change. */
  beforeEnter?: NavigationGuardWithThis<undefined> | NavigationGuardWithThis<undefined>[]
  meta?: DeclaredMeta<RouteLocationNormalizedLoaded>
  children?: RouteRecordRaw[]
}

interface OneView extends DeclaredRoute {
  components?: never
  props?: ViewProps
}

interface NamedViews extends DeclaredRoute {
  component?: never
  props?: Record<string, ViewProps> | boolean
}

/** A leaf that fills the default view. */
export interface RouteRecordSingleView extends OneView {
  component: MaybeLazy
  children?: never
  redirect?: never
}

/** A parent. Without a component it only groups its children. */
export interface RouteRecordSingleViewWithChildren extends OneView {
  component?: MaybeLazy | null | undefined
  children: RouteRecordRaw[]
}

/** A leaf that fills named views. */
export interface RouteRecordMultipleViews extends NamedViews {
  components: Record<string, MaybeLazy>
  children?: never
  redirect?: never
}

/** A parent that fills named views. */
export interface RouteRecordMultipleViewsWithChildren extends NamedViews {
  components?: Record<string, MaybeLazy> | null | undefined
  children: RouteRecordRaw[]
}

/** A route that only leads elsewhere. */
export interface RouteRecordRedirect extends DeclaredRoute {
  redirect: RouteRecordRedirectOption
  component?: never
  components?: never
  props?: never
}

/** A route as the app declares it. */
export type RouteRecordRaw =
  | RouteRecordSingleView
  | RouteRecordSingleViewWithChildren
  | RouteRecordMultipleViews
  | RouteRecordMultipleViewsWithChildren
  | RouteRecordRedirect

/** A route as the table holds it. Whatever is per view is keyed by the view's name. */
export interface RouteRecordNormalized {
  /** The whole pattern, the parents' part included. */
  path: string
  name: RouteRecordNameGeneric
  components: Record<string, MaybeLazy> | null | undefined
  props: Record<string, ViewProps>
  redirect: UncheckedLocation | Redirector | undefined
  beforeEnter: DeclaredRoute['beforeEnter']
  meta: RouteMeta
  /** As they were declared. */
  children: RouteRecordRaw[]
  /** For an alias: the record that it shows. */
  aliasOf: RouteRecordNormalized | undefined
  /** The component instances that show this record. */
  instances: Record<string, ComponentPublicInstance | null | undefined>
  /** What `beforeRouteEnter` left to be called with those instances. */
  enterCallbacks: Record<string, NavigationGuardNextCallback[]>
  /** Added by `onBeforeRouteLeave`. */
  leaveGuards: Set<NavigationGuard>
  /** Added by `onBeforeRouteUpdate`. */
  updateGuards: Set<NavigationGuard>
}

/** Another name for {@link RouteRecordNormalized}. */
export type RouteRecord = RouteRecordNormalized

/** A record whose lazy components have loaded. */
export interface RouteLocationMatched extends RouteRecordNormalized {
  components: Record<string, RouteComponent> | null | undefined
}
