/** Finds the scope of a Vue 2 instance. */
import { bindingOf } from '../../runtime/binding'
import { catchUp, createChildScope, type Scope } from '../../runtime/scope'
import { isDeactivated, isKept } from './internals'
import type { Instance } from './types'

const scopes = new WeakMap<Instance, Scope>()

/** Nothing, if the instance has no router or only a mock of one. */
export function scopeOf(vm: Instance): Scope | undefined {
  for (let at: Instance | undefined = vm; at && at !== vm._routerRoot; at = at.$parent) {
    const scope = scopes.get(at)
    if (scope) return scope
  }
  return bindingOf(vm._routerRoot?._router)?.scope
}

/** Gives the child of a `<keep-alive>` a scope of its own. */
export function openScope(vm: Instance): void {
  const parent = isKept(vm) && scopeOf(vm)
  if (parent)
    scopes.set(
      vm,
      createChildScope(parent, () => isDeactivated(vm)),
    )
}

/**
 * Vue runs watchers in the order of their creation. This one is made after the `<keep-alive>`'s
 * render and before the child's, so it knows whether the child stays, and is in time to tell it.
 */
export function followParent(vm: Instance): void {
  const scope = scopes.get(vm)
  if (!scope) return
  vm.$watch(
    () => scope.parent!.route.value,
    () => catchUp(scope),
  )
}

export function activateScope(vm: Instance): void {
  const scope = scopes.get(vm)
  if (scope) catchUp(scope)
}
