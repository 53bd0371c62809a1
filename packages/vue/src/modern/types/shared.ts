/**
 * The names that both APIs use for different things. The main entry cannot tell which API an app
 * uses, so these types fit code written for either.
 */
import type { NavigationFailureType } from '@switchyard/core/navigation/failures'
import type * as Classic from '../../classic/types'
import type { ByApi } from '../../typed/register'
import type { RouteLocationNormalizedLoaded } from './routes'

/** A route that can be used as one of either API. */
export type SharedRoute = ByApi<
  Classic.Route,
  RouteLocationNormalizedLoaded,
  RouteLocationNormalizedLoaded & Classic.Route
>

/** Why a navigation did not arrive, when nothing went wrong. */
export interface NavigationFailure extends Error {
  type: NavigationFailureType
  to: SharedRoute
  from: SharedRoute
}
