/**
 * The names that both APIs use for different things. The main entry cannot tell which API an app
 * uses, so these types fit code written for either, until `Register` names one.
 */
import type { RouterHistory } from '@switchyard/core/history/types'
import type { NavigationFailureType } from '@switchyard/core/navigation/failures'
import type * as Classic from '../classic'
import type { RouteMeta } from '../meta'
import type { RouteDeclaration } from '../typed-routes/define-routes'
import type { ByApi } from '../typed-routes/register'
import type * as Guards from './guards'
import type { RouteLocationRaw, UncheckedLocation } from './locations'
import type { RouteRecordNormalized } from './records'
import type { RouterOptions as ModernOptions, SavedPosition } from './router'
import type { RouteLocationNormalizedLoaded } from './routes'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands where the APIs disagree */

/** A route that can be used as one of either API. */
export type SharedRoute = ByApi<Classic.Route, RouteLocationNormalizedLoaded, EitherRoute>

export type EitherRoute = Omit<RouteLocationNormalizedLoaded & Classic.Route, 'matched'> & {
  matched: (RouteLocationNormalizedLoaded['matched'][number] & Classic.RouteRecord)[]
}

/** A place to go to, in either API. */
export type SharedLocation = ByApi<Classic.RawLocation, RouteLocationRaw, EitherLocation>

export type EitherLocation = Classic.RawLocation | RouteLocationRaw

/** Why a navigation did not arrive, when nothing went wrong. */
export interface NavigationFailure extends Error {
  type: NavigationFailureType
  to: SharedRoute
  from: SharedRoute
}

/** Lets a navigation go on, refuses it (`false`), fails it (an error) or redirects it. */
export type NavigationGuardNext<V = any> = ByApi<
  Classic.NavigationGuardNext<V>,
  Guards.NavigationGuardNext,
  EitherNext<V>['next']
>

/** Overloaded methods are compared leniently, so each API's narrower `next` is one of these. */
interface EitherNext<V> {
  next(): void
  next(
    answer:
      Classic.UncheckedLocation | UncheckedLocation | boolean | Error | void | ((vm: V) => unknown),
  ): void
}

/** Has its say in a navigation. `V` is the instance that `next(vm => ...)` gets. */
export type NavigationGuard<V = any> = ByApi<
  Classic.NavigationGuard<V>,
  Guards.NavigationGuard,
  EitherGuard<V>
>

/**
 * Inside the guard, `Given` is its constraint, so the routes serve as those of both APIs. To a caller
 * it is its default, so the routes of either will do.
 */
type EitherGuard<V> = <Given extends { route: EitherRoute } = any>(
  to: Given['route'],
  from: Given['route'],
  next: EitherNext<V>['next'],
) => any

/** A guard in a component's options. */
export type ComponentGuard<V = any> = (
  to: SharedRoute,
  from: SharedRoute,
  next: NavigationGuardNext<V>,
) => any

/** A route as the table holds it. */
export type RouteRecord = ByApi<Classic.RouteRecord, RouteRecordNormalized, EitherRecord>

interface EitherRecord {
  path: string
  meta: RouteMeta
  name?: any
  components: any
  instances: Record<string, any>
  enterCallbacks: Record<string, any>
  props: Record<string, any>
  redirect?: any
  beforeEnter?: any
  /** Classic. */
  regex?: any
  /** Classic. */
  parent?: EitherRecord
  /** Classic. */
  matchAs?: string
  /** Modern. */
  children?: RouteRecordNormalized['children']
  /** Modern. */
  aliasOf?: RouteRecordNormalized
}

/** The options of `new Router()` or of `createRouter`. */
export type RouterOptions = ByApi<Classic.RouterOptions, ModernOptions, EitherOptions>

type Disputed = 'routes' | 'scrollBehavior' | 'parseQuery' | 'stringifyQuery'

export interface EitherOptions
  extends Omit<Classic.RouterOptions, Disputed>, Omit<ModernOptions, Disputed | 'history'> {
  history?: RouterHistory
  routes?: readonly RouteDeclaration<EitherRoute>[]
  scrollBehavior?: <Given extends { route: EitherRoute; saved: EitherPosition } = any>(
    to: Given['route'],
    from: Given['route'],
    savedPosition: Given['saved'] | null,
  ) => any
  parseQuery?: (query: string) => any
  stringifyQuery?: (query: any) => string
}

/** Accepts only what was annotated as `RouterOptions`, so that a literal still needs its `history`. */
export type Annotated<Options> = Options & ('fallback' extends keyof Options ? unknown : never)

type EitherPosition = SavedPosition & Classic.Position
