/** How links and views behave under the classic API. */
import { isSamePath, isSameUrl, isWithin } from '@switchyard/core/dialects/classic/compare'
import { normalizeLocation } from '@switchyard/core/dialects/classic/location'
import type { Location, Route } from '@switchyard/core/types'
import { trimTrailingSlash } from '@switchyard/core/url/parts'
import { noop } from '@switchyard/core/values'
import { classicLinkProps } from '../runtime/link/props'
import type { LinkRules } from '../runtime/link/rules'
import type { ViewRules } from '../runtime/view/page'
import type { ClassicRouter } from './router'
import type * as Classic from '../types/classic'

/** `/a/b` gives `/`, `/a/` and `/a/b/`. The first few segments are enough to tell links apart. */
function prefixesOf({ path }: Route): string[] {
  let prefix = ''
  return trimTrailingSlash(path)
    .split('/', 8)
    .map((segment) => (prefix += segment + '/'))
}

export const classicLink: LinkRules = {
  options: classicLinkProps,
  attributesOf: (href, current) => ({ href, 'aria-current': current }),
  classesOf: (state, active, exact) => ({ [exact]: state.isExactActive, [active]: state.isActive }),

  resolve(router, { to, append }, current) {
    const { options } = router as ClassicRouter
    const { location, route, href } = (router as ClassicRouter).resolve(
      to as Classic.RawLocation,
      current as Classic.Route,
      append,
    )
    // A link to a route that redirects is active where it points, not where it ends up.
    const compared = route.redirectedFrom
      ? normalizeLocation(route.redirectedFrom, undefined, false, options)
      : route
    const { scroll } = to as Location
    return {
      location: scroll === undefined ? location : { ...location, scroll },
      href,
      route: route as Route,
      compared: compared as Route,
    }
  },

  isActive: ({ compared }, current, { exact, exactPath }) =>
    (exactPath ? isSamePath : exact ? isSameUrl : isWithin)(current, compared),

  isExactActive: ({ compared }, current, { exactPath }) =>
    (exactPath ? isSamePath : isSameUrl)(current, compared),

  keysOf: ({ compared }) => prefixesOf(compared).slice(-1),
  keysAt: prefixesOf,

  // The record of a child with an empty path has its parent's path and a slash.
  asParent(route) {
    const [parent, leaf] = route.matched.slice(-2)
    return leaf?.path === `${parent?.path}/`
      ? { ...route, matched: route.matched.slice(0, -1) }
      : route
  },

  // With a callback there is no promise, so an error goes to `onError` alone.
  follow: (router, { location }, { replace }) =>
    (router as ClassicRouter)[replace ? 'replace' : 'push'](location as Classic.Location, noop),
}

export const classicView: ViewRules = {
  passesSlots: true,
  prefersRouteProps: true,
  passesRoute: true,
  entersBeforeMount: true,
  refersToPage: true,
}
