import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import { getCurrentInstance, inject, version } from 'vue'
import { bindingOf } from '../binding'
import { routeLocationKey, routerKey } from '../keys'
import { liveRouteOf } from '../provisions'

/** A root instance on Vue 2 cannot inject what it provides, so ask the instance as well. */
function findRouter(): object | undefined {
  const vm = getCurrentInstance()?.proxy as { _routerRoot?: object; $router?: object } | undefined
  return (
    inject<object | null>(routerKey, null) ?? (vm && '_routerRoot' in vm ? vm.$router : undefined)
  )
}

export function injectRouter(user: string): object {
  const router = findRouter()
  if (!router) throw routerError('NO_ROUTER', user)
  return router
}

export function injectRoute(user: string): Route {
  const provided = inject<Route | null>(routeLocationKey, null)
  if (provided) return provided
  const binding = bindingOf(injectRouter(user))
  if (!binding) throw routerError('NO_ROUTER', user)
  return liveRouteOf(binding.scope.route)
}

/** As `injectRoute`, but under `pageCache` it stays with the page that the component is in. */
export function injectPageRoute(user: string): Route {
  const instance = getCurrentInstance()
  const keeper = bindingOf(findRouter())?.keeper
  const own = instance && keeper?.routeOf((version < '3' ? instance.proxy : instance) as never)
  return own ? liveRouteOf(own) : injectRoute(user)
}
