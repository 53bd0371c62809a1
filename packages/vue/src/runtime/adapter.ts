import type { Route, RouteRecord } from '@switchyard/core/types'
import type { Binding } from './binding'
import type { LinkRules } from './link/rules'
import type { Scope } from './scope'

/** One reactive value. What it holds is left as it is. */
export interface ShallowRef<T> {
  value: T
}

export type CreateRef = <T>(value: T) => ShallowRef<T>

/** Where a component stands among the views. */
export interface Place {
  scope: Scope
  /** The route that the nearest view was given, if any. */
  pinned: ShallowRef<Route | undefined> | undefined
}

/** All that the routers need from a version of Vue. */
export interface Adapter {
  shallowRef: CreateRef
  /** Calls back once pending renders are done. */
  nextTick(callback: () => void): void
  /** The node of a component that calls back whenever it has been put in the document, or patched. */
  whenRendered<Node>(node: Node, callback: () => void): Node
  /** The component in whose `setup` or render this is called. Vue 2.6 cannot tell. */
  currentInstance?(): object | null | undefined
  /** For `setup`, whose instance this is. A Vapor component has none. */
  placeOf(instance: object | null | undefined, root: Scope): Place
  /** For `setup` on Vue 2, whose views provide nothing: the record that the nearest one shows. */
  currentRecord?(): ShallowRef<RouteRecord> | undefined
  /** The options that Vue merges into every component of the app. */
  globalMixins(app: unknown): unknown[]
  /** Whether a reactive object unwraps the refs in it without changing the original. */
  unwrapsRefs?: boolean
  /** What a Vue 2 root provides. Vue 2.6 has no use for it. */
  provisionsOf?(binding: Binding): [symbol, unknown][]
  /** `host` is what `use` passes: the constructor on Vue 2, the app on Vue 3. */
  install(host: unknown, link: LinkRules, binding?: Binding): void
}
