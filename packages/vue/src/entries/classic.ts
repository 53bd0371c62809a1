/** What the main entry and `/vue2` have in common. */
import { isNavigationFailure as isFailure } from '@switchyard/core/navigation/failures'
import { START_LOCATION as start } from '@switchyard/core/navigation/start-location'
import type { NavigationFailure, Route } from '../classic/types'

export { NavigationFailureType } from '@switchyard/core/navigation/failures'
export type { Navigation } from '@switchyard/core/navigation/journey'
export type {
  Location,
  NavigationFailure,
  NavigationGuard,
  NavigationGuardNext,
  PathToRegexpOptions,
  RawLocation,
  RedirectOption,
  Route,
  RouteConfig,
  RouteConfigMultipleViews,
  RouteConfigSingleView,
  RouteRecord,
  RouteRecordPublic,
  RouterMode,
  RouterOptions,
} from '../classic/types'
export type { RouteMeta } from '../meta'

/** The current route until the first navigation is confirmed. */
export const START_LOCATION = start as Route

/** Whether a value is a navigation failure and, if `type` is given, one of that type. */
export const isNavigationFailure = isFailure as (
  value: unknown,
  type?: number,
) => value is NavigationFailure
