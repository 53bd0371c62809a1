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

export interface ActiveState {
  isActive: boolean
  isExactActive: boolean
}

/** What an API decides about links. They use a router's public methods, which apps wrap and mock. */
export interface LinkRules {
  /**
   * The API's further props. With them `tag` and `event` apply, and a slot that takes the link's
   * state replaces the anchor.
   */
  options?: object
  /** The anchor's attributes, in the order in which vue-router writes them. */
  attributesOf(href: string, current: string | undefined): Record<string, string | undefined>
  /** Each class and whether it is on, in vue-router's order. Of two equal names the last decides. */
  classesOf(state: ActiveState, active: string, exact: string): Record<string, boolean>
  resolve(router: object, props: LinkProps, current: Route): LinkTarget
  isActive(target: LinkTarget, current: Route, props: LinkProps): boolean
  isExactActive(target: LinkTarget, current: Route, props: LinkProps): boolean
  /**
   * A link can be active at a route only if one of its keys is among the route's. Where there is a
   * choice of keys, `countOf` says how many links have each already.
   */
  keysOf(target: LinkTarget, countOf: (key: unknown) => number): unknown[]
  keysAt(route: Route): unknown[]
  /** For `useLink`: the target as its parent route, if it is a child that stands for that. */
  asParent?(target: Route): Route
  follow(router: object, target: LinkTarget, props: LinkProps): unknown
}

/** `<router-link>`, on either version of Vue. */
export interface LinkComponent {
  props: object
  /** For a router that brings none: a mock. */
  rules?: LinkRules
}

/**
 * One component serves both APIs, so that stubs and `findComponent` know it. It gains the classic
 * props only where that API is used: elsewhere they would show in stubs, and swallow attributes.
 */
export function adoptRules<T extends LinkComponent>(link: T, rules: LinkRules): T {
  return Object.assign(link, { rules, props: { ...link.props, ...rules.options } })
}
