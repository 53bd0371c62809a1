/** What a router provides at the root of an app. */
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route } from '@switchyard/core/types'
import { shallowReactive } from 'vue'
import type { Cell } from './adapter'
import type { Binding } from './binding'
import { routeLocationKey, routerKey, routerViewLocationKey } from './keys'
import { liveRoutes } from './scope'

/** One object whose fields are always those of the route in the cell. */
export function liveRouteOf(cell: Cell<Route>): Route {
  if (!liveRoutes.has(cell)) {
    const route = {} as Route
    for (const key of Object.keys(START_LOCATION) as (keyof Route)[]) {
      Object.defineProperty(route, key, { get: () => cell.value[key], enumerable: true })
    }
    liveRoutes.set(cell, shallowReactive(route))
  }
  return liveRoutes.get(cell)!
}

export function provisionsOf({ router, scope }: Binding): [symbol, unknown][] {
  return [
    [routerKey, router],
    [routeLocationKey, liveRouteOf(scope.route)],
    [routerViewLocationKey, scope.route],
  ]
}
