import { checkTrail } from '@switchyard/core/navigation/redirects'
import type { RawLocation, Route } from '@switchyard/core/types'
import type { PluginContext } from '../../types/plugin'

/** The route at the end of a location's redirects. No guard runs. */
export function followRedirects(
  { resolve }: PluginContext,
  location: RawLocation,
  from: Route,
): Route {
  const trail: string[] = []
  for (;;) {
    const route = resolve(location)
    const { params, query, matched, fullPath } = route
    const redirect = matched[matched.length - 1]?.redirect
    if (!redirect) return route
    trail.push(fullPath)
    checkTrail(trail)
    const next = typeof redirect === 'function' ? redirect(route, from) : redirect
    // A redirect keeps the query, unless it has one of its own.
    if (typeof next !== 'string') location = { params, query, ...next }
    else location = /[?#]/.test(next) ? next : { path: next, query }
  }
}
