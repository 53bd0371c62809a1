/** Finds the router and the route for a composable. A Vapor component has no instance to ask. */
import { routerError, warn } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import { getCurrentInstance, inject, version } from 'vue'
import { bindingOf } from '../runtime/binding'
import { routeLocationKey, routerKey } from '../runtime/keys'
import { liveRouteOf } from '../runtime/provisions'

/** A root instance on Vue 2 cannot inject what it provides, so ask the instance as well. */
export function findRouter(): object | undefined {
  const vm = getCurrentInstance()?.proxy as { _routerRoot?: object; $router?: object } | undefined
  return (
    inject<object | null>(routerKey, null) ?? (vm && '_routerRoot' in vm ? vm.$router : undefined)
  )
}

export function requireRouter(user: string): object {
  const router = findRouter()
  if (!router) throw routerError('NO_ROUTER', user)
  return router
}

export function findRoute(): Route | undefined {
  const provided = inject<Route | null>(routeLocationKey, null)
  if (provided) return provided
  const binding = bindingOf(findRouter())
  return binding && liveRouteOf(binding.scope.route)
}

/** As `findRoute`, but under `pageCache` it stays with the page that the component is in. */
export function findPageRoute(): Route | undefined {
  const instance = getCurrentInstance()
  const keeper = instance && bindingOf(findRouter())?.keeper
  const own = keeper?.routeOf((version < '3' ? instance!.proxy : instance) as never)
  return own ? liveRouteOf(own) : findRoute()
}

/** Libraries call a composable to learn whether there is a router, so finding none is no error. */
export function optional<T>(user: string, found: T | undefined): T | undefined {
  // Outside `setup`, `inject` gives no default.
  if (__DEV__ && !found)
    warn(inject(routerKey, null) === null ? 'NO_ROUTER' : 'OUTSIDE_SETUP', user)
  return found
}
