/** What a view shows for a route. */
import { warn } from '@switchyard/core/diagnostics/report'
import type { Route, RouteRecord } from '@switchyard/core/types'

/** What an API decides about views. */
export interface ViewRules {
  /** Whether a slot that does not ask for `Component` is meant for the page. */
  passesSlots?: boolean
  /** Whether the route's `props` win over attributes of the view. */
  prefersRouteProps?: boolean
  /** Whether `route` is an attribute for the page like any other, and not the view's own prop. */
  passesRoute?: boolean
  /** Whether the callback of `beforeRouteEnter` runs before the page's `mounted`. */
  entersBeforeMount?: boolean
  /** Whether vue-router itself gives the page for a `ref` on the view. */
  refersToPage?: boolean
}

/** One view of one record. */
export interface Page {
  record: RouteRecord
  view: string
  /** How many views stand around this one. */
  level: number
  route: Route
  component: object
  props: Record<string, unknown>
  key?: unknown
}

/** Records without `components` only group their children, and take up no view. */
export function recordAt({ matched }: Route, level: number): RouteRecord | undefined {
  return matched.find((record) => record.components && !level--)
}

/** The level of the view that starts looking at an index of `matched`. */
export function levelAt({ matched }: Route, index: number): number {
  return index - matched.slice(0, index).filter((record) => !record.components).length
}

/** With no props yet. */
export function pageAt(route: Route, level: number, view: string): Page | undefined {
  const record = recordAt(route, level)
  const component = record?.components![view] as object | undefined
  return component && { record: record!, view, level, route, component, props: {} }
}

function routePropsOf({ record, view, route }: Page): object | undefined {
  const props = record.props[view]
  if (props === true) return route.params
  return typeof props === 'function' ? (props(route) as object) : props || undefined
}

/** The page, with the props from its route and the attributes of its view. */
export function withPageProps<P extends Page>(
  page: P,
  attributes: object | undefined,
  rules: ViewRules,
): P {
  const own = routePropsOf(page)
  const props = rules.prefersRouteProps ? { ...attributes, ...own } : { ...own, ...attributes }
  return { ...page, props }
}

export function withRouteAttribute<T>(attributes: T, route: unknown, rules: ViewRules): T {
  return rules.passesRoute && route !== undefined ? { ...attributes, route } : attributes
}

/**
 * All that the views at a level make their output from. Guards may write to a record, so this holds
 * the values in it as well as the record itself.
 */
export function inputsAt(route: Route, level: number): unknown[] {
  const record = recordAt(route, level)
  if (!record) return []
  const inputs: unknown[] = [record, ...Object.entries(record.components!).flat()]
  for (const props of Object.values(record.props)) {
    if (typeof props === 'function') inputs.push(route)
    else if (props) inputs.push(...Object.entries(props === true ? route.params : props).flat())
  }
  // A cached page that returns to the record it last showed still owes `beforeRouteEnter` a call.
  if (Object.values(record.enterCallbacks).some((list) => list?.length)) inputs.push(route)
  return inputs
}

export function warnOfCacheProps(attributes: object | null | undefined): void {
  for (const prop of ['include', 'exclude']) {
    if (attributes && prop in attributes) warn('CACHE_PROP_ON_VIEW', prop)
  }
}
