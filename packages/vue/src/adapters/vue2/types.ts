/** As much of Vue 2 as the adapter touches. Its own types are not there when Vue 3 is installed. */
import type { Route } from '@switchyard/core/types'

export interface VNodeData {
  key?: unknown
  attrs?: Record<string, unknown>
  class?: unknown
  staticClass?: string
  style?: unknown
  staticStyle?: object
  on?: Record<string, unknown>
  hook?: Record<string, (...nodes: VNode[]) => void>
  scopedSlots?: Record<string, Slot | undefined>
  props?: Record<string, unknown>
  /** Libraries find a view's page by these two. */
  routerView?: boolean
  routerViewDepth?: number
}

export interface VNode {
  elm?: Node
  tag?: string
  text?: string
  isComment?: boolean
  key?: unknown
  context?: Instance
  componentOptions?: object
  data?: VNodeData
  children?: VNode[]
  componentInstance?: Instance
}

export type Slot = (props: object) => VNode[] | undefined

export type CreateElement = (tag?: unknown, data?: VNodeData, children?: unknown) => VNode

export interface Instance {
  $options: { name?: string; router?: object; parent?: Instance }
  $parent?: Instance
  $slots: Record<string, VNode[] | undefined>
  $scopedSlots: Record<string, Slot | undefined>
  $router?: object
  $route?: Route
  $createElement: CreateElement
  $forceUpdate(): void
  $destroy(): void
  $nextTick(callback: () => void): void
  $once(event: string, callback: () => void): void
  $watch(source: () => unknown, callback: () => void): void
  /** The router's own. Libraries read them. */
  _routerRoot: Instance
  _router?: object
  _route?: Route
}

export interface FunctionalContext<Props> {
  props: Props
  data: VNodeData
  children?: VNode[]
  parent: Instance
}

export interface VueConstructor {
  prototype: object
  options: object
  config: { optionMergeStrategies: Record<string, unknown> }
  mixin(options: object): void
  component(name: string, options: object): void
  nextTick(callback: () => void): void
}
