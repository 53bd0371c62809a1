import { routerError } from '@switchyard/core/diagnostics/report'
import { loadComponents } from '@switchyard/core/navigation/lazy'
import type {
  RouteLocation,
  RouteLocationNormalized,
  RouteLocationNormalizedLoaded,
} from '../types/modern'

/** Loads a route's lazy components, so that it can be passed to `<router-view :route>`. */
export function loadRouteLocation(
  route: RouteLocation | RouteLocationNormalized,
): Promise<RouteLocationNormalizedLoaded> {
  const { matched, fullPath } = route
  return new Promise((resolve, reject) => {
    if (matched.every((record) => record.redirect)) throw routerError('NOTHING_TO_LOAD', fullPath)
    const done = (error?: Error): void =>
      error ? reject(error) : resolve(route as RouteLocationNormalizedLoaded)
    loadComponents(matched, done, true)
  })
}
