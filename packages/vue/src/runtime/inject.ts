/** Finds the router and the route for a composable. A Vapor component has no instance to ask. */
import { routerError, warn } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import { getCurrentInstance, inject } from 'vue'
import { bindingOf } from './binding'
import { routeLocationKey, routerKey } from './keys'
import { liveRouteOf } from './provisions'

/** A root instance on Vue 2 cannot inject what it provides, so ask the instance as well. */
export function findRouter(): object | undefined {
  const vm = getCurrentInstance()?.proxy as { _routerRoot?: object; $router?: object } | undefined
  return (
    inject<object | null>(routerKey, null) ?? (vm && '_routerRoot' in vm ? vm.$router : undefined)
  )
}

/** Outside `setup`, `inject` gives no default. */
const whyMissing = (): 'NO_ROUTER' | 'OUTSIDE_SETUP' =>
  inject(routerKey, null) === null ? 'NO_ROUTER' : 'OUTSIDE_SETUP'

export function requireRouter(user: string): object {
  const router = findRouter()
  if (!router) throw routerError(whyMissing(), user)
  return router
}

export function findRoute(): Route | undefined {
  const provided = inject<Route | null>(routeLocationKey, null)
  if (provided) return provided
  const binding = bindingOf(findRouter())
  return binding && liveRouteOf(binding.scope.route)
}

/** As `findRoute`, but a plugin such as `pageCache` may give the component a route of its own. */
export function findPageRoute(): Route | undefined {
  const binding = bindingOf(findRouter())
  const instance = binding?.adapter.currentInstance?.()
  const own = instance && binding!.render?.routeOf(instance)
  return own ? liveRouteOf(own) : findRoute()
}

/** Libraries call a composable to learn whether there is a router, so finding none is no error. */
export function optional<T>(user: string, found: T | undefined): T | undefined {
  if (__DEV__ && !found) warn(whyMissing(), user)
  return found
}
