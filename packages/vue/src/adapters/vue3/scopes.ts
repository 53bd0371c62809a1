/** Finds the scope of a Vue 3 instance, and keeps child scopes in step with the router's. */
import { computed, effectScope, onBeforeUnmount, onBeforeUpdate, onUpdated, watch } from 'vue'
import type { ShallowRef } from '../../runtime/adapter'
import { catchUp, createChildScope, type Scope } from '../../runtime/scope'
import { isDeactivated, isHeld, keepAliveOf, suspenseOwnerOf, type Instance } from './internals'

/** The child scopes of one router. */
interface Children {
  /** By the instance that each is for. */
  scopes: Map<Instance, Scope>
  /** The components that render a `<keep-alive>`'s or a `<suspense>`'s content. */
  owners: WeakSet<Instance>
  catchUp(): void
}

const childrenOf = /* @__PURE__ */ new WeakMap<Scope, Children>()

/** Whatever else happens, each child scope that is active has the route once Vue has rendered. */
export function followRoute(root: Scope): void {
  if (childrenOf.has(root)) return
  const scopes = new Map<Instance, Scope>()
  const children: Children = {
    scopes,
    owners: new WeakSet(),
    catchUp: () => scopes.forEach(catchUp),
  }
  childrenOf.set(root, children)
  // Detached, since the router may outlive the scope that installs it.
  effectScope(true).run(() => watch(() => root.route.value, children.catchUp, { flush: 'post' }))
}

/** For `setup`. */
export function scopeOf(instance: Instance, root: Scope): Scope {
  const children = childrenOf.get(root)
  for (let at = instance; children && at.parent; at = at.parent) {
    const scope = children.scopes.get(at) ?? openScope(at, root, children)
    if (scope) return scope
  }
  return root
}

/** Nothing, unless the instance stands directly in a `<keep-alive>` or a `<suspense>`. */
function openScope(child: Instance, root: Scope, children: Children): Scope | undefined {
  const keepAlive = keepAliveOf(child)
  const suspenseOwner = suspenseOwnerOf(child)
  const owner = keepAlive ?? suspenseOwner
  if (!owner) return
  const scope = createChildScope(
    scopeOf(child.parent!, root),
    () => !!((keepAlive && isDeactivated(child)) || (suspenseOwner && isHeld(child))),
  )
  children.scopes.set(child, scope)
  onBeforeUnmount(() => children.scopes.delete(child), child)
  // A child becomes active again only when its owner renders, which may not be for a navigation.
  if (!children.owners.has(owner)) onUpdated(children.catchUp, owner)
  children.owners.add(owner)
  return scope
}

/**
 * For a view's render to read. A view must change its page before that page sees the new route, and
 * after the wrappers above have decided what stays. Only the view's own turn to render lies between
 * the two on every Vue version, and this is evaluated then. Since 3.4 it causes no render by itself.
 */
export function catchUpInTurn(scope: Scope, root: Scope): ShallowRef<void> {
  // Before 3.4 it is evaluated in the render, and what it changes there would cause a second one.
  onBeforeUpdate(() => catchUp(scope))
  return computed(() => {
    void root.route.value
    catchUp(scope)
  })
}
