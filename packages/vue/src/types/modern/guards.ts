/** Guards, hooks and the ways a navigation ends. */
import type { NavigationFailureType } from '@switchyard/core/navigation/failures'
import type { ComponentPublicInstance } from 'vue'
import type { RouteLocationRaw, UncheckedLocation } from './locations'
import type { RouteLocationNormalized, RouteLocationNormalizedLoaded } from './routes'
import type { NavigationFailure } from './shared'

export type Awaitable<T> = T | PromiseLike<T>

/** A guard's answer: `false` refuses, an error fails, a location redirects, the rest lets pass. */
export type NavigationGuardReturn = void | boolean | Error | RouteLocationRaw

/** What `beforeRouteEnter` leaves to be called with the component's instance. */
export type NavigationGuardNextCallback = (vm: ComponentPublicInstance) => unknown

/** Gives the answer of a guard that takes three parameters. */
export type NavigationGuardNext = (
  answer?: UncheckedLocation | boolean | Error | void | NavigationGuardNextCallback,
) => void

/** Has its say in a navigation, by what it returns or, if it takes `next`, through that. */
export type NavigationGuard = (
  to: RouteLocationNormalized,
  from: RouteLocationNormalizedLoaded,
  next: NavigationGuardNext,
) => Awaitable<NavigationGuardReturn>

/** A {@link NavigationGuard} with a type for `this`. */
export type NavigationGuardWithThis<This> = (
  this: This,
  to: RouteLocationNormalized,
  from: RouteLocationNormalizedLoaded,
  next: NavigationGuardNext,
) => Awaitable<NavigationGuardReturn>

/** Runs when a navigation has arrived or, with `failure`, when it has not. */
export type NavigationHookAfter = (
  to: RouteLocationNormalizedLoaded,
  from: RouteLocationNormalizedLoaded,
  failure?: NavigationFailure | void,
) => unknown

/** The numbers in the `type` of a failure. For values, use `NavigationFailureType`. */
export type ErrorTypes = NavigationFailureType

/** A guard's redirect, seen as a failure. A modern router follows it and never reports one. */
export interface NavigationRedirectError extends Omit<NavigationFailure, 'to' | 'type'> {
  type: NavigationFailureType.redirected
  to: RouteLocationRaw
}
