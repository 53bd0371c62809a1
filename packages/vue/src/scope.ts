/**
 * A scope is the route as one part of the page sees it. Most of an app shares the router's scope.
 * Each child of a `<keep-alive>` has its own, which stands still while the child is put away.
 *
 * Views and links do not depend on the route itself, or every navigation would render them all.
 * The scope wakes those that a change concerns.
 */
import type { Route } from '@switchyard/core/types'
import type { Cell, CreateCell } from './adapter'
import { createRegister, type Register } from './link/register'
import { isPageStale } from './view/page'

export interface Scope {
  /** Reading this makes a render depend on every navigation. */
  readonly route: Cell<Route>
  /** The same route, with no dependency. */
  current: Route
  readonly parent: Scope | undefined
  /** By nesting level: changes when the views there have something else to show. */
  readonly levels: Cell<number>[]
  readonly links: Register
  /** For a scope with a parent: whether its part of the page is on show. */
  isShown?(): boolean
  readonly cell: CreateCell
}

/** What `useRoute()` gives for a cell, once it has been asked for. */
export const liveRoutes = /* @__PURE__ */ new WeakMap<Cell<Route>, Route>()

export function createScope(cell: CreateCell, route: Route, parent?: Scope): Scope {
  return { route: cell(route), current: route, parent, levels: [], links: createRegister(), cell }
}

/** A scope that takes its parent's route, in `catchUp`, only while `isShown`. */
export function createChildScope(parent: Scope, isShown: () => boolean): Scope {
  return { ...createScope(parent.cell, parent.current, parent), isShown }
}

/** Writing `cell.value + 1` would read the cell, and so subscribe whoever is rendering. */
let stamp = 0

export function touch(cell: Cell<number>): void {
  cell.value = ++stamp
}

export function showRoute(scope: Scope, to: Route): void {
  const from = scope.current
  if (to === from) return
  scope.route.value = scope.current = to
  scope.levels.forEach((cell, level) => isPageStale(to, from, level) && touch(cell))
  scope.links.wake(to, from)
}

export function catchUp(scope: Scope): void {
  if (!scope.parent) return
  catchUp(scope.parent)
  if (scope.isShown!()) showRoute(scope, scope.parent.current)
}

/** Whether the router has moved on since this part of the page was put away. */
export function isBehind({ parent, current }: Scope): boolean {
  return !!parent && (current !== parent.current || isBehind(parent))
}

/** The route, for a view's render: it runs again only when its own level changes. */
export function routeForLevel(scope: Scope, level: number): Route {
  catchUp(scope)
  void (scope.levels[level] ??= scope.cell(0)).value
  return scope.current
}
