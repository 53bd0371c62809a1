import type { Route } from '../types'
import { isError } from '../values'

/** The ways a navigation can end without arriving and without an error. They combine with `|`. */
export enum NavigationFailureType {
  /** A guard sent it elsewhere. Only the classic API counts this as a failure. */
  redirected = 2,
  /** A guard refused it. */
  aborted = 4,
  /** A later navigation overtook it. */
  cancelled = 8,
  /** The router was there already. */
  duplicated = 16,
}

export interface NavigationFailure extends Error {
  type: NavigationFailureType
  from: Route
  to: Route
}

export function createFailure(
  type: NavigationFailureType,
  from: Route,
  to: Route,
): NavigationFailure {
  // Libraries look for `_isRouter`.
  return Object.assign(new Error(describeFailure(type, from, to)), {
    _isRouter: true,
    type,
    from,
    to,
  })
}

/** Libraries recognise a duplicate by these words, so production builds keep them. */
function describeFailure(type: NavigationFailureType, from: Route, to: Route): string {
  if (type === NavigationFailureType.duplicated) {
    return `Avoided redundant navigation to current location: "${to.fullPath}".`
  }
  const kind = NavigationFailureType[type]
  return `Navigation ${kind} from "${from.fullPath}" to "${to.fullPath}".`
}

/** Whether a value is a navigation failure and, if `type` is given, one of those types. */
export function isNavigationFailure(value: unknown, type?: number): value is NavigationFailure {
  return (
    isError(value) &&
    '_isRouter' in value &&
    (type == null || !!((value as Partial<NavigationFailure>).type! & type))
  )
}
