/** How links behave under the modern API. `useLink` and links with a mock router go by these too. */
import { depthIn, hasSameParams, includesParams } from '@switchyard/core/dialects/modern/compare'
import type { ResolvedRoute } from '@switchyard/core/dialects/modern/resolve'
import type { RawLocation, Route } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import type { LinkRules } from './rules'

/** As much of a router as a link uses. */
interface LinkRouter {
  resolve(to: RawLocation, current: Route): ResolvedRoute
  push(to: unknown): unknown
  replace(to: unknown): unknown
}

function keysAt({ matched, params }: Route): unknown[] {
  return [
    ...matched.map((record) => record.aliasOf ?? record),
    ...Object.values(params).map(String),
  ]
}

export const modernLink: LinkRules = {
  attributesOf: (href, current) => ({ 'aria-current': current, href }),
  classesOf: (state, active, exact) => ({ [active]: state.isActive, [exact]: state.isExactActive }),

  resolve(router, { to }, current) {
    const route = (router as LinkRouter).resolve(to, current)
    return { location: to, href: route.href, route, compared: route }
  },

  isActive: ({ route }, current) =>
    depthIn(current, route) >= 0 && includesParams(current.params, route.params),

  isExactActive({ route }, current) {
    const depth = depthIn(current, route)
    return depth >= 0 && depth === current.matched.length - 1 && hasSameParams(current, route)
  },

  // A link to a child may be active for its parent. One with params needs each of their values, so
  // the rarest will do.
  keysOf({ route }, countOf) {
    const keys = keysAt(route)
    const values = keys.splice(route.matched.length).sort((a, b) => countOf(a) - countOf(b))
    return values.length ? [values[0]] : keys.slice(-2)
  },
  keysAt,

  // An error has gone to `onError` already, and nobody waits for a click.
  follow: (router, { location }, { replace }) =>
    Promise.resolve((router as LinkRouter)[replace ? 'replace' : 'push'](location)).catch(noop),
}
