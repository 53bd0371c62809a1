import type { Route } from '@switchyard/core/types'
import type { ShallowRef } from '../adapter'
import type { Scope } from '../scope'
import type { Page } from './page'

/** How `pageCache` takes part in rendering. Nodes and instances are the installed Vue's own. */
export interface Keeper<Node = never, Instance = never> {
  /** Gets each page's node as its view renders. Without a result, the view shows nothing. */
  mark<T extends Node>(node: T, page: Page, route: Route, scope: Scope): T | undefined
  /** Gets all that a view renders, where that may hold a `<keep-alive>`. */
  enclose?(nodes: unknown, level: number): void
  /** The route that the page around an instance last showed. */
  routeOf(instance: Instance): ShallowRef<Route> | undefined
}
