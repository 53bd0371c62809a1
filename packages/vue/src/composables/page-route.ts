/** The route as a component's own page sees it. */
import type { Route } from '@switchyard/core/types'
import { computed, inject, onDeactivated, shallowRef, version, type ComputedRef } from 'vue'
import { outerPageOf } from '../adapters/vue2/pages'
import { scopeOf as scopeOnVue2 } from '../adapters/vue2/scopes'
import type { Instance as Vue2Instance } from '../adapters/vue2/types'
import type { Instance } from '../adapters/vue3/internals'
import { outerViewKey } from '../adapters/vue3/nesting'
import { scopeOf as scopeOnVue3 } from '../adapters/vue3/scopes'
import type { ShallowRef } from '../runtime/adapter'
import { bindingOf } from '../runtime/binding'
import { findRoute, requireRouter } from '../runtime/inject'
import type { Scope } from '../runtime/scope'

interface Place {
  scope: Scope
  /** The route that the nearest view was given, if any. */
  pinned: ShallowRef<Route | undefined> | undefined
}

function placeOf(instance: object | null | undefined, root: Scope): Place {
  return version < '3'
    ? {
        scope: scopeOnVue2(instance as Vue2Instance) ?? root,
        pinned: outerPageOf(instance as Vue2Instance)?.pinned,
      }
    : {
        scope: instance ? scopeOnVue3(instance as Instance, root) : root,
        pinned: inject(outerViewKey, null)?.pinned,
      }
}

/** What the scope has once it has caught up. Catching up here could come before its turn. */
function routeIn({ parent, route, isInactive }: Scope): Route {
  const own = route.value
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
  const { scope, pinned } = placeOf(instance, binding.scope)
  // If the route was read between a navigation and its render, the page had not been set aside yet.
  const deactivations = shallowRef(0)
  onDeactivated(() => deactivations.value++)
  return computed(() => (deactivations.value, own?.value ?? pinned?.value ?? routeIn(scope)))
}
