/** The route as a component's own page sees it. */
import type { Route } from '@switchyard/core/types'
import { computed, onDeactivated, shallowRef, version, type ComputedRef } from 'vue'
import { bindingOf } from '../runtime/binding'
import { findRoute, requireRouter } from '../runtime/inject'
import type { Scope } from '../runtime/scope'

/** What the scope has once it has caught up. Catching up here could come before its turn. */
function routeIn({ parent, route, isInactive }: Scope): Route {
  const own = route.value
  // Up to Vue 3.3 a page's watchers run before `<keep-alive>` has said whether the page stays.
  if (/^3\.[0-3]\./.test(version)) return own
  const outer = parent && routeIn(parent)
  return !outer || isInactive!() ? own : outer
}

/** For `setup`. `user` names the composable in the error for a missing router. */
export function pageRouteFor(user: string): ComputedRef<Route> {
  const binding = bindingOf(requireRouter(user))
  if (!binding) {
    // A test has provided a mock of the router.
    const route = findRoute()!
    return computed(() => route)
  }
  const instance = binding.adapter.currentInstance!()
  const own = instance && binding.render?.routeOf(instance)
  const { scope, pinned } = binding.adapter.placeOf(instance, binding.scope)
  // If the route was read between a navigation and its render, the page was not deactivated yet.
  const deactivations = shallowRef(0)
  onDeactivated(() => deactivations.value++)
  return computed(() => (deactivations.value, own?.value ?? pinned?.value ?? routeIn(scope)))
}
