/** What a router provides at the root of an app. */
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route } from '@switchyard/core/types'
import { shallowReactive } from 'vue'
import type { ShallowRef } from './adapter'
import type { Binding } from './binding'
import { routeLocationKey, routerKey, routerViewLocationKey } from './keys'
import { liveRoutes } from './scope'

/** One object whose fields are always those of the route in the ref. */
export function liveRouteOf(ref: ShallowRef<Route>): Route {
  if (!liveRoutes.has(ref)) {
    const route = {} as Route
    for (const key of Object.keys(START_LOCATION) as (keyof Route)[]) {
      Object.defineProperty(route, key, { get: () => ref.value[key], enumerable: true })
    }
    liveRoutes.set(ref, shallowReactive(route))
  }
  return liveRoutes.get(ref)!
}

export function provisionsOf({ router, scope }: Binding): [symbol, unknown][] {
  return [
    [routerKey, router],
    [routeLocationKey, liveRouteOf(scope.route)],
    [routerViewLocationKey, scope.route],
  ]
}
