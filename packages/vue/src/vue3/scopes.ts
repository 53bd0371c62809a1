/** Finds the scope of a Vue 3 instance. */
import { onActivated, watch, type ComponentInternalInstance, type EffectScope } from 'vue'
import { catchUp, createChildScope, type Scope } from '../scope'

export type Instance = ComponentInternalInstance

const scopes = new WeakMap<Instance, Scope>()

/** By its mark, since Vue 2.7 has no `KeepAlive` to import. */
export function isKeepAlive(type: unknown): boolean {
  return !!(type as { __isKeepAlive?: boolean }).__isKeepAlive
}

/** For `setup`. */
export function scopeOf(instance: Instance, root: Scope): Scope {
  for (let at = instance; at.parent; at = at.parent) {
    if (isKeepAlive(at.parent.type)) return scopes.get(at) ?? openScope(at, root)
  }
  return root
}

function openScope(child: Instance, root: Scope): Scope {
  const keepAlive = child.parent!
  const parent = scopeOf(keepAlive, root)
  // Vue's own flag is set too late, after the flush.
  const scope = createChildScope(parent, () => keepAlive.subTree?.component === child)
  scopes.set(child, scope)

  // The watcher lives as long as the child. It runs after the `<keep-alive>` has rendered, so it
  // knows whether the child stays.
  const follow = (): void => catchUp(scope)
  ;(child as Instance & { scope: EffectScope }).scope.run(() =>
    watch(() => parent.route.value, follow),
  )
  onActivated(follow, child)
  return scope
}
