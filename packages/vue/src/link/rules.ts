import type { Route } from '@switchyard/core/types'
import type { LinkProps } from './props'

/** Where a link leads. */
export interface LinkTarget {
  href: string
  route: Route
  /** What to pass to `push`. */
  location: unknown
  /** What the current route is held against. */
  compared: Route
}

/** What an API decides about links. They use a router's public methods, which apps wrap and mock. */
export interface LinkRules {
  /** Whether `tag` and `event` apply, and a slot that takes the link's state replaces the anchor. */
  hasOptions: boolean
  resolve(router: object, props: LinkProps, current: Route): LinkTarget
  isActive(target: LinkTarget, current: Route, props: LinkProps): boolean
  isExactActive(target: LinkTarget, current: Route, props: LinkProps): boolean
  /** A link can be active at a route only if one of its keys is among the route's. */
  keysOf(target: LinkTarget): unknown[]
  keysAt(route: Route): unknown[]
  /** For `useLink`: the target as its parent route, if it is a child that stands for that. */
  asParent?(target: Route): Route
  follow(router: object, target: LinkTarget, props: LinkProps): unknown
}
