/**
 * A scope is the route as one part of the page sees it. Most of an app shares the router's scope.
 * What `<keep-alive>` or `<suspense>` may deactivate or hold has a child scope, which keeps its last route
 * while Vue says that it is deactivated or held. At any other time it follows its parent.
 *
 * Views and links do not depend on the route itself, or every navigation would render them all.
 * The scope updates those that a change concerns.
 */
import type { Route } from '@switchyard/core/types'
import type { ShallowRef, CreateRef } from './adapter'
import { createLinkIndex, type LinkIndex } from './link/link-index'
import { inputsAt } from './view/page'

/** The views at one level of nesting. */
interface Level {
  /** Changes when they have something else to show. */
  changes: ShallowRef<number>
  /** What their output was made from. */
  inputs: unknown[]
}

export interface Scope {
  /** Reading this makes a render depend on every navigation. */
  route: ShallowRef<Route>
  /** The same route, with no dependency. */
  current: Route
  readonly parent: Scope | undefined
  readonly levels: Level[]
  readonly links: LinkIndex
  /** For a child scope: whether Vue has deactivated or is holding its part of the page. */
  isInactive?(): boolean
  readonly shallowRef: CreateRef
}

/** What `useRoute()` gives for a ref, once it has been asked for. */
export const liveRoutes = /* @__PURE__ */ new WeakMap<ShallowRef<Route>, Route>()

export function createScope(shallowRef: CreateRef, route: Route, parent?: Scope): Scope {
  return {
    route: shallowRef(route),
    current: route,
    parent,
    levels: [],
    links: createLinkIndex(),
    shallowRef,
  }
}

/** A scope that takes its parent's route in `catchUp`, unless it `isInactive`. */
export function createChildScope(parent: Scope, isInactive: () => boolean): Scope {
  return { ...createScope(parent.shallowRef, parent.current, parent), isInactive }
}

/** Writing `ref.value + 1` would read the ref, and so subscribe whoever is rendering. */
let stamp = 0

/** Makes whatever has read the ref run again. */
export function touch(ref: ShallowRef<number>): void {
  ref.value = ++stamp
}

/** Gives a scope its new route, and has the views and links that this concerns rendered. */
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
  scope.links.update(to, from)
}

/** Brings a child scope up to its parent's route, unless it is inactive. */
export function catchUp(scope: Scope): void {
  if (!scope.parent) return
  catchUp(scope.parent)
  if (!scope.isInactive!()) showRoute(scope, scope.parent.current)
}

/** Whether the router has moved on since this part of the page became inactive. */
export function isOutdated({ parent, current }: Scope): boolean {
  return !!parent && (current !== parent.current || isOutdated(parent))
}

/** The route, for a view's render: it runs again only when its own level changes. */
export function routeForLevel(scope: Scope, at: number): Route {
  catchUp(scope)
  const level = (scope.levels[at] ??= { changes: scope.shallowRef(0), inputs: [] })
  level.inputs = inputsAt(scope.current, at)
  void level.changes.value
  return scope.current
}
