/**
 * Every private part of Vue 2 that this package touches. Tested on 2.6.14 and 2.7.16. Vue 2 is past
 * its end of life, so these will not change.
 *
 * | Field                                | Why                                                     |
 * | ------------------------------------ | ------------------------------------------------------- |
 * | `Vue.util.defineReactive`            | A shallow ref on 2.6                                    |
 * | `Vue._installedPlugins`              | `Vue.use` would keep the router of every request        |
 * | `$vnode`, `data.hook`                | Tying an instance to the page that its view rendered    |
 * | `_provided`                          | Providing at the root, and injecting without `inject`   |
 * | `_inactive`, `_directInactive`       | Whether a page is deactivated                           |
 * | `_isDestroyed`                       | Whether a page is gone                                  |
 * | `data.keepAlive`, `cache`, `keys`    | Which pages a `<keep-alive>` keeps                      |
 * | `_uid`, `fnContext`                  | Knowing what a functional page renders                  |
 * | `$hasNormal`, `proxy`                | Whether a slot takes props                              |
 * | `isStatic`                           | Changing a copy of a slot's node                        |
 */
import type { ShallowRef } from '../../runtime/adapter'
import type { CreateElement, Instance, Slot, VNode, VNodeData, VueConstructor } from './types'

interface Private extends Instance {
  $vnode?: VNode
  _uid: number
  _provided?: Record<symbol, unknown>
  _inactive: boolean | null
  _directInactive: boolean
  _isDestroyed: boolean
}

interface PrivateConstructor extends VueConstructor {
  _installedPlugins?: unknown[]
  util: { defineReactive(object: object, key: string, value: unknown, _: null, flat: true): void }
}

export interface KeepAlive extends Instance {
  cache?: Record<string, { componentInstance?: Instance } | null>
  keys: unknown[]
  include?: unknown
  exclude?: unknown
}

const open = (vm: object): Private => vm as Private

export function makeReactive(Vue: VueConstructor, box: ShallowRef<unknown>): void {
  ;(Vue as PrivateConstructor).util.defineReactive(box, 'value', box.value, null, true)
}

export function pluginsOf(Vue: VueConstructor): unknown[] {
  return (Vue as PrivateConstructor)._installedPlugins ?? []
}

/** The node that stands for the instance in its parent's tree. */
export function nodeOf(vm: object): VNode | undefined {
  return open(vm).$vnode
}

export function providedTo<T>(vm: Instance, key: symbol): T | undefined {
  return open(vm)._provided?.[key] as T | undefined
}

export function provideFrom(vm: Instance, key: symbol, value: unknown): void {
  open(vm)._provided = Object.assign(Object.create(open(vm)._provided ?? null), { [key]: value })
}

/** Whether a `<keep-alive>` has taken the instance on. */
export function isKept(vm: Instance): boolean {
  return !!(nodeOf(vm)?.data as { keepAlive?: boolean } | undefined)?.keepAlive
}

/** `<keep-alive>` marks every child, and Vue then spares its instance. This node refuses the mark. */
export function refuseKeeping(data: VNodeData): void {
  Object.defineProperty(data, 'keepAlive', { get: () => false, set() {} })
}

/** Both flags are set during the patch that deactivates it, and one is cleared by the next. */
export function isDeactivated(vm: Instance): boolean {
  return !!open(vm)._inactive && open(vm)._directInactive
}

export function isDestroyed(vm: Instance): boolean {
  return open(vm)._isDestroyed
}

/** `$parent` skips abstract components. */
export function keepAliveOf(vm: Instance): KeepAlive | undefined {
  const parent = vm.$options.parent as KeepAlive | undefined
  return parent?.$options.name === 'keep-alive' ? parent : undefined
}

/** By itself, `<keep-alive>` can only forget by component name. */
export function removeFromCache({ cache = {}, keys }: KeepAlive, vm: Instance): void {
  for (const key in cache) {
    if (cache[key]?.componentInstance !== vm) continue
    delete cache[key]
    const at = keys.findIndex((other) => String(other) === key)
    if (at >= 0) keys.splice(at, 1)
  }
}

/**
 * A functional component's `h` belongs to an object that inherits from the owning instance. This
 * makes Vue treat that object as the `parent` of the functional components that `h` renders, and as
 * the owner of `children`.
 */
export function contextOf(h: CreateElement, children: VNode[] = []): Instance {
  const context = h('i').context!
  for (const child of children) Object.assign(child, { fnContext: context })
  return Object.assign(context, { _uid: open(context)._uid, $createElement: h })
}

export function takesProps(slot: Slot): boolean {
  return !(slot as { proxy?: boolean }).proxy
}

export function hasOnlyScopedSlots({ $scopedSlots, $slots }: Instance): boolean {
  return !$scopedSlots.$hasNormal && !$slots.default
}

/** A copy that Vue will compare with the one before, even if the node itself never changes. */
export function copyNode(node: VNode): VNode {
  return Object.assign(Object.create(Object.getPrototypeOf(node)), node, { isStatic: false })
}
