/**
 * One link, on any version of Vue. It resolves its target when it renders. After a navigation that
 * concerns it, it checks whether it would look different, and only then asks to be rendered.
 */
import { quietly } from '@switchyard/core/diagnostics/report'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Location, RawLocation, Route } from '@switchyard/core/types'
import { isExternal } from '@switchyard/core/url/parts'
import { toArray } from '@switchyard/core/values'
import type { ShallowRef } from '../adapter'
import { takeClick, withViewTransition } from './clicks'
import type { LinkProps } from './props'
import type { ActiveState, LinkRules, LinkTarget } from './rules'

/** What the link's slot receives. */
export interface LinkState extends ActiveState {
  href: string
  route: Route
  navigate(event?: Event): unknown
}

export interface Link {
  readonly router: { options?: { linkActiveClass?: string; linkExactActiveClass?: string } }
  readonly rules: LinkRules
  readonly props: LinkProps
  /** Absent for a link that leaves the app. */
  target?: LinkTarget
  /** As last rendered. Absent if that render threw, as it does for a missing param. */
  state?: LinkState
  /** Whether the path is the current one, for a link that has a class for that. */
  isAtPath?: boolean
  /** While it is on the page: how to have it rendered again, and what it is filed under. */
  render?(): void
  keys?: unknown[]
}

/**
 * For the link's render: sets its `target` and `state`, whose `navigate` is what a click calls. A link
 * that `isInactive` keeps its target: `to` may be meant for another page.
 */
export function readLink(
  link: Link,
  current: Route,
  isInactive?: boolean,
  base = current,
): LinkState {
  const { router, rules, props } = link
  if (isInactive && link.state) return link.state
  if (isExternal(props.to)) {
    link.target = link.isAtPath = undefined
    return (link.state = externalState(props.to))
  }
  link.state = undefined
  const target = (link.target = rules.resolve(router, props, base))
  link.isAtPath = isAtPath(link, current)
  return (link.state = {
    href: target.href,
    route: target.route,
    isActive: rules.isActive(target, current, props),
    isExactActive: rules.isExactActive(target, current, props),
    navigate: (event) =>
      takeClick(event)
        ? withViewTransition(
            rules.follow(router, link.target ?? target, props),
            props.viewTransition,
          )
        : Promise.resolve(),
  })
}

/**
 * What a link starts from in a view that was `given` its route. A click starts from the router's
 * route, so a relative `href` must too. A name may need params that only the given route has.
 */
export function baseOf(to: RawLocation, given: Route, routersRoute: ShallowRef<Route>): Route {
  return (to as Location | undefined)?.name ? given : routersRoute.value
}

export function externalState(href: string): LinkState {
  function navigate(event?: Event): void {
    const isAnchor = (event?.currentTarget as Element | null)?.hasAttribute?.('href')
    if (!isAnchor && takeClick(event)) location.assign(href)
  }
  return { href, route: START_LOCATION, isActive: false, isExactActive: false, navigate }
}

function isAtPath({ rules, props, target }: Link, current: Route): boolean {
  return (
    !!props.exactPathActiveClass &&
    rules.isExactActive(target!, current, { ...props, exactPath: true })
  )
}

/** Whether the link must render again, now that its scope has moved. */
export function hasLinkChanged(link: Link, to: Route, mayHaveMoved: boolean): boolean {
  const { router, rules, props, state } = link
  if (!state) return true
  if (!link.target) return false
  if (mayHaveMoved) {
    try {
      link.target = quietly(() => rules.resolve(router, props, to))
    } catch {
      // If the link is still on the page by then, its render reports this.
      return true
    }
  }
  const { target } = link
  return (
    target.href !== state.href ||
    rules.isActive(target, to, props) !== state.isActive ||
    rules.isExactActive(target, to, props) !== state.isExactActive ||
    isAtPath(link, to) !== link.isAtPath
  )
}

/** The key of the links that any navigation may point elsewhere. */
export const RELATIVE = '.'

/**
 * What could change the link. An absolute path leads to one place from anywhere. A name may borrow
 * the params that the link does not give, each of which has the key `:name`.
 */
export function keysOf(
  { rules, props: { to }, target, state }: Link,
  countOf: (key: unknown) => number,
): unknown[] {
  if (!state) return [RELATIVE]
  if (!target) return []
  const { path, name, params }: Location = typeof to === 'string' ? { path: to } : to
  const { matched, redirectedFrom, name: reached } = target.route
  // A redirect that ends at an alias, or at no route, shows only in the name.
  if (name ? redirectedFrom || reached !== name : path?.[0] !== '/') return [RELATIVE]
  const needed = (name && matched[matched.length - 1]?.path.match(/:\w+/g)) || []
  return [
    ...needed.filter((key) => params?.[key.slice(1)] == null),
    ...rules.keysOf(target, countOf),
  ]
}

/** Keyed by each unsplit class string, which is how Vuetify 2 looks them up. */
export function classesOf({
  router,
  rules,
  props,
  state,
  isAtPath,
}: Link): Record<string, boolean> {
  const { linkActiveClass, linkExactActiveClass } = router.options ?? {}
  const active = props.activeClass ?? linkActiveClass ?? 'router-link-active'
  const exact = props.exactActiveClass ?? linkExactActiveClass ?? 'router-link-exact-active'
  const classes = rules.classesOf(state!, active, exact)
  if (isAtPath) classes[props.exactPathActiveClass!] = true
  return classes
}

/** The attributes of the link's anchor. */
export function attributesOf({ rules, state, props }: Link): Record<string, string | undefined> {
  const { href, isExactActive } = state!
  return rules.attributesOf(href, isExactActive ? props.ariaCurrentValue : undefined)
}

/** By event name. Where other events navigate, a plain click must still not load the page. */
export function listenersOf(link: Link): Record<string, (event: Event) => unknown> {
  const { navigate } = link.state!
  const listeners: Record<string, (event: Event) => unknown> = {
    click: link.target ? takeClick : navigate,
  }
  const events = link.rules.options && link.target ? link.props.event : undefined
  for (const name of toArray(events ?? 'click')) if (name) listeners[name] = navigate
  return listeners
}
