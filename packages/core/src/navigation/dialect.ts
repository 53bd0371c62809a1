import type { ViewCallback } from './enter-order'
import type { Guard, RawLocation, Route } from '../types'
import type { NavigationFailure, NavigationFailureType } from './failures'

export type ComponentGuardName = 'beforeRouteEnter' | 'beforeRouteUpdate' | 'beforeRouteLeave'

/** What the caller of a navigation asks for, and how it hears the outcome. */
export interface Request {
  type: 'push' | 'replace' | 'pop'
  state?: object
  scroll?: boolean
  /** Navigate even to the current location. */
  force?: boolean
  /** The first route of the redirects that led here. */
  redirectedFrom?: Route
  /** The full paths of the redirects that led here. */
  trail?: string[]
  /** The URL could not be resolved. The navigation fails with this error, and so is undone. */
  unresolved?: { error: unknown }
  onSettled?(to: Route, failure?: NavigationFailure): void
  onError?(error: unknown): void
}

/** How one step of a navigation reports back. */
export interface Reply {
  /** `false` refuses, an error fails, a location redirects, and anything else lets it go on. */
  answer(value?: unknown): void
  fail(error: unknown): void
}

/** What an API decides about navigation. */
export interface NavigationDialect {
  /** The `name` of the start location. */
  startName: null | undefined
  /** Whether an overtaken navigation stops at its next guard, or finishes that kind of guard. */
  stopsAtOnce: boolean
  /** Whether the named views of a record are left in reverse order. */
  leavesViewsInReverse: boolean
  /** Sets the order in which the callbacks from `next(vm => ...)` run. Otherwise it is Vue's. */
  orderEnterCallbacks?(callbacks: ViewCallback[]): ViewCallback[]
  /** Whether a lazy component's rejection is passed on as it is, even if it is no `Error`. */
  keepsRejections?: boolean
  /** Runs the next step, at once or later. */
  schedule(step: () => void): void
  /** `redirected` is the route that `location` takes the place of. */
  resolve(location: RawLocation, current: Route, redirected?: Route): Route
  /** Where the route's own `redirect` leads, if `resolve` has not followed it already. */
  redirectOf?(to: Route, from: Route): RawLocation | undefined
  /** The request that carries on after a redirect. Back or forward stays a `'pop'`, whatever it says. */
  follow(request: Request, location: RawLocation, to: Route, from: Route, by: Redirector): Request
  /** Asked when a guard redirects a navigation that another has overtaken. */
  followsLateRedirect?(to: Route): boolean
  /** Told when a guard answers the latest navigation with `false` or an error. */
  onRefusal?(from: Route): void
  isDuplicate(to: Route, from: Route, request: Request): boolean
  isLocation(answer: unknown): answer is RawLocation
  guardsOf(component: unknown, name: ComponentGuardName): readonly Guard[]
  callGuard(guard: Guard, instance: unknown, to: Route, from: Route, reply: Reply): void
  createFailure(type: NavigationFailureType, from: Route, to: Route): NavigationFailure
}

export type Redirector = 'guard' | 'record'
