/**
 * A scope is the route as one part of the page sees it. Most of an app shares the router's scope.
 * What `<keep-alive>` or `<suspense>` may set aside has a child scope, which keeps its last route
 * while Vue says that it is deactivated or held. At any other time it follows its parent.
 *
 * Views and links do not depend on the route itself, or every navigation would render them all.
 * The scope wakes those that a change concerns.
 */
import type { Route } from '@switchyard/core/types'
import type { Cell, CreateCell } from './adapter'
import { createRegister, type Register } from './link/register'
import { inputsAt } from './view/page'

/** The views at one level of nesting. */
interface Level {
  /** Changes when they have something else to show. */
  changes: Cell<number>
  /** What their output was made from. */
  inputs: unknown[]
}

export interface Scope {
  /** Reading this makes a render depend on every navigation. */
  route: Cell<Route>
  /** The same route, with no dependency. */
  current: Route
  readonly parent: Scope | undefined
  readonly levels: Level[]
  readonly links: Register
  /** For a child scope: whether Vue has deactivated or is holding its part of the page. */
  isInactive?(): boolean
  readonly cell: CreateCell
}

/** What `useRoute()` gives for a cell, once it has been asked for. */
export const liveRoutes = /* @__PURE__ */ new WeakMap<Cell<Route>, Route>()

export function createScope(cell: CreateCell, route: Route, parent?: Scope): Scope {
  return { route: cell(route), current: route, parent, levels: [], links: createRegister(), cell }
}

/** A scope that takes its parent's route in `catchUp`, unless it `isInactive`. */
export function createChildScope(parent: Scope, isInactive: () => boolean): Scope {
  return { ...createScope(parent.cell, parent.current, parent), isInactive }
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
  scope.levels.forEach((level, at) => {
    const before = level.inputs
    const now = (level.inputs = inputsAt(to, at))
    const isSame = now.length === before.length && now.every((input, n) => input === before[n])
    if (!isSame) touch(level.changes)
  })
  scope.links.wake(to, from)
}

export function catchUp(scope: Scope): void {
  if (!scope.parent) return
  catchUp(scope.parent)
  if (!scope.isInactive!()) showRoute(scope, scope.parent.current)
}

/** Whether the router has moved on since this part of the page became inactive. */
export function isBehind({ parent, current }: Scope): boolean {
  return !!parent && (current !== parent.current || isBehind(parent))
}

/** The route, for a view's render: it runs again only when its own level changes. */
export function routeForLevel(scope: Scope, at: number): Route {
  catchUp(scope)
  const level = (scope.levels[at] ??= { changes: scope.cell(0), inputs: [] })
  level.inputs = inputsAt(scope.current, at)
  void level.changes.value
  return scope.current
}
