/**
 * Every private part of Vue 3 that this package touches. Tested on 3.2.0, 3.2.47, 3.3.10, 3.5.48,
 * 3.6.0-rc.9 and the migration build of 3.5.43. Where a field is missing, each function gives the
 * answer with which views and links simply follow the route, as they do under vue-router.
 *
 * | Field                                      | Why                                               |
 * | ------------------------------------------ | ------------------------------------------------- |
 * | `type.__isKeepAlive`, `BaseTransition`     | Vue 2.7 has neither component to import           |
 * | `subTree`, `isDeactivated`                 | Which child a `<keep-alive>` shows                |
 * | `suspense`, `suspenseId`, and the boundary | Which branch a `<suspense>` is holding            |
 * | `render`, `inheritAttrs`, `a`, `da`        | Moving wrappers from around a view to inside it   |
 * | `vnode.el`                                 | Whether a component is hydrating                  |
 * | `scope.active`, `exposeProxy`              | Telling an unmounted page from a deactivated one  |
 * | `ctx`                                      | A `$route` of an instance's own                   |
 * | `ctx.renderer`, `shapeFlag`                | Unmounting a page that `<keep-alive>` forgot      |
 * | `app._context`                             | Guards in global mixins                           |
 * | `__v_isVNode`, `ssContent`, `patchFlag`    | Finding and changing the nodes that a slot gives  |
 * | `__hmrId`                                  | Hearing of a hot update to a copy of a component  |
 * | `__name`                                   | The name of a `<script setup>` component          |
 */
import { warn } from '@switchyard/core/diagnostics/report'
import type { App, ComponentInternalInstance, ComponentOptions, VNode } from 'vue'

export type Instance = ComponentInternalInstance

interface Boundary {
  activeBranch: VNode | null
  pendingBranch: VNode | null
  pendingId: number
  parentComponent: Instance | null
}

interface Private extends Instance {
  suspense?: Boundary | null
  suspenseId?: number
  scope?: { active: boolean }
  ctx: { renderer?: { um(...given: unknown[]): void } }
  render(...given: unknown[]): unknown
}

const open = (instance: Instance): Private => instance as Private

let hasWarned = false

/** Whether Vue's object has the fields that we know it by. */
function has(object: object, ...fields: string[]): boolean {
  const missing = fields.find((field) => !(field in object))
  if (__DEV__ && missing && !hasWarned) {
    hasWarned = true
    warn('UNKNOWN_VUE', missing)
  }
  return !missing
}

export function isKeepAlive(type: unknown): boolean {
  return !!(type as { __isKeepAlive?: boolean }).__isKeepAlive
}

/** The `<keep-alive>` that renders the instance. One on the server, or in Vapor, has no tree. */
export function keepAliveOf({ parent }: Instance): Instance | undefined {
  return parent?.subTree && isKeepAlive(parent.type) && has(parent, 'isDeactivated')
    ? parent
    : undefined
}

/** The node itself, or what stands in its place if it is a `<suspense>`, however deeply nested. */
function branchesOf(node: VNode | null): (VNode | null)[] {
  const boundary = node?.suspense as Boundary | null | undefined
  return boundary ? [boundary.activeBranch, boundary.pendingBranch].flatMap(branchesOf) : [node]
}

/**
 * Whether a `<keep-alive>` shows something else in this child's place. Vue sets `isDeactivated` only
 * after the flush, so until then the sign is a node that has no room for the child.
 */
export function isDeactivated(child: Instance): boolean {
  const shown = branchesOf(child.parent!.subTree)
  if (shown.some((node) => node?.component === child)) return false
  return (
    child.isDeactivated || shown.every((node) => node?.component || !Array.isArray(node?.children))
  )
}

/** For an instance that is outermost in a `<suspense>`: the component that renders the boundary. */
export function suspenseOwnerOf(instance: Instance): Instance | undefined {
  const { suspense, parent } = open(instance)
  return suspense &&
    suspense !== open(parent!).suspense &&
    has(suspense, 'pendingBranch', 'pendingId')
    ? (suspense.parentComponent ?? undefined)
    : undefined
}

/** Whether its `<suspense>` keeps this instance on screen only until another is ready. */
export function isHeld(instance: Instance): boolean {
  const { suspense, suspenseId = suspense!.pendingId } = open(instance)
  const { pendingBranch, pendingId } = suspense!
  return !!pendingBranch && pendingBranch.component !== instance && suspenseId !== pendingId
}

/** The `<keep-alive>` or `<transition>` whose only child is the instance. */
export function wrapperOf({ parent, type }: Instance): Instance | undefined {
  const isWrapper = parent && (isKeepAlive(parent.type) || parent.type.name === 'BaseTransition')
  return isWrapper && parent.subTree?.type === type && has(parent, 'render', 'a', 'da')
    ? parent
    : undefined
}

/** Makes a wrapper keep what it shows for good. It calls back whenever it would have rendered. */
export function freeze(wrapper: Instance, onRender: () => void): void {
  function render(): VNode {
    onRender()
    return wrapper.subTree
  }
  Object.assign(wrapper, { render, inheritAttrs: false })
}

/** Keeps a `<keep-alive>` around the instance from calling the hooks of the components inside it. */
export function muteActivation(instance: Instance): void {
  for (const hooks of ['a', 'da']) {
    Object.defineProperty(instance, hooks, { get: () => [], set() {} })
  }
}

/** Makes an instance render nothing while a condition holds. */
export function hideWhile(instance: Instance, isHidden: () => boolean): void {
  const { render } = open(instance)
  open(instance).render = function (this: unknown, ...given): unknown {
    return isHidden() ? null : render.apply(this, given)
  }
}

/** For `setup`. */
export function isHydrating({ vnode }: Instance): boolean {
  return !!vnode.el?.isConnected
}

/** For `onVnodeUnmounted`, which Vue also calls for a page that is only deactivated. */
export function isUnmounted(instance: Instance): boolean {
  return !open(instance).scope?.active
}

/**
 * For a child that its `<keep-alive>` has been told to drop, once Vue has rendered. During an
 * `out-in` transition an older Vue takes it for the active child, and forgets it still mounted.
 */
export function unmountIfForgotten(child: Instance): void {
  const KEEP_ALIVE_FLAGS = 256 | 512
  const keepAlive = keepAliveOf(child)
  if (!keepAlive || isUnmounted(child)) return
  const { ctx, suspense } = open(keepAlive)
  child.vnode.shapeFlag &= ~KEEP_ALIVE_FLAGS
  ctx.renderer?.um(child.vnode, keepAlive, suspense, true)
}

/** What a `ref` on the instance gives. */
export function exposedBy(instance: Instance): object | null {
  return instance.exposeProxy ?? instance.proxy
}

/** Gives one instance a property, which hides the global property of that name. */
export function defineOn(instance: Instance, name: string, get: () => unknown): void {
  Object.defineProperty(open(instance).ctx, name, { get, configurable: true })
}

/** The migration build has a root instance in the place of an app. */
export function mixinsOf(app: App | { $: Instance }): unknown[] {
  return ('$' in app ? app.$.appContext : app._context).mixins
}

export function isNode(value: object): value is VNode {
  return '__v_isVNode' in value
}

/** A node's children or slots. Those of a `<suspense>` have been rendered already. */
export function contentOf(node: VNode): unknown {
  return (node as { ssContent?: VNode }).ssContent ?? node.children
}

/** Vue compares only the props that its compiler saw, unless a node has the flag for all. */
export function setProps(node: VNode, props: object): void {
  const FULL_PROPS = 16
  node.props = { ...node.props, ...props }
  if (node.patchFlag > 0) node.patchFlag |= FULL_PROPS
}

export function nameOf(component: ComponentOptions): string | undefined {
  return component.name ?? component.__name
}

/** A hot update of a script assigns each new option to the component. One of a template does not. */
export function onHotReload(component: ComponentOptions, callback: () => void): void {
  const id: unknown = component.__hmrId
  if (id) Object.defineProperty(component, '__hmrId', { get: () => id, set: callback })
}
