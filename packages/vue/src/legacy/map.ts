/** What `map`, `redirect` and `alias` have declared, and the routes that follow from it. */
import { label, routerError } from '@switchyard/core/diagnostics/report'
import { resolvePath } from '@switchyard/core/dialects/classic/location'
import { recordsOf } from '@switchyard/core/matcher/entries'
import { createTable } from '@switchyard/core/matcher/table'
import { checkTrail } from '@switchyard/core/navigation/redirects'
import type * as Engine from '@switchyard/core/types'
import { checkLength, confinePath, splitUrl } from '@switchyard/core/url/parts'
import { isObject } from '@switchyard/core/values'
import { fill, find, legacyTable } from './patterns'
import { parseSearch, stringifyQuery } from './query'
import type { LegacyRouter } from './router'
import type { Location, Route, RouteConfig } from './types'

/** The engine's route for a URL, with what the app sees of it. */
export interface Destination extends Engine.Route {
  shown: Route
  redirect?: string
}

export interface RouteMap {
  add(routes: Record<string, RouteConfig>): void
  addRewrites(kind: Rewrite['kind'], targets: Record<string, string>): void
  /** The absolute URL of a location. */
  urlOf(location: string | Location, current: Engine.Route): string
  match(url: string): Destination
}

/** A path that leads to another. */
interface Rewrite {
  kind: 'redirect' | 'alias'
  target: string
}

const OWN_FIELDS = ['component', 'subRoutes', 'path', 'fullPath']

/** `made` lets a cycle in `subRoutes` become one in `children`, which the table reports. */
function toConfigs(
  routes: Record<string, RouteConfig>,
  made = new Map<object, Engine.RouteConfig[]>(),
): Engine.RouteConfig[] {
  if (!isObject(routes) || Array.isArray(routes)) {
    throw routerError('BAD_ARGUMENT', 'router.map()', 'an object from paths to routes')
  }
  if (made.has(routes)) return made.get(routes)!
  const configs: Engine.RouteConfig[] = []
  made.set(routes, configs)
  for (const [path, config] of Object.entries(routes)) {
    const { name, component, subRoutes } = config ?? {}
    if (!isObject(component) && typeof component !== 'function') {
      throw routerError('BAD_COMPONENT', label({ name, path }), 'default')
    }
    const children = subRoutes && toConfigs(subRoutes, made)
    configs.push({ path, component, children, meta: config })
  }
  return configs
}

function join(path: string, ...searches: string[]): string {
  const search = searches.map((text) => text.replace(/^\?/, '')).filter(Boolean)
  return search.length ? `${path}?${search.join('&')}` : path
}

export function createRouteMap(router: LegacyRouter): RouteMap {
  const routes = createTable(legacyTable)
  const rewrites = createTable(legacyTable)
  /** Apart from the table, where a name that is given again would remove its first route. */
  const named = new Map<unknown, string>()

  function urlOf(given: string | Location, current: Engine.Route): string {
    const location = typeof given === 'string' ? { path: given } : given
    if (!isObject(given) && typeof given !== 'string') {
      throw routerError('BAD_LOCATION', String(given))
    }
    const { name, params, query, append } = location
    if (name && !named.has(name)) throw routerError('UNKNOWN_NAME', name)
    const url = name ? fill(named.get(name)!, { ...current.params, ...params }) : location.path
    const { path, search, hash } = splitUrl(url ?? '')
    const absolute = path ? resolvePath(path, current.path, append) : current.path
    return checkLength(join(confinePath(absolute), search, stringifyQuery(query)) + hash)
  }

  function match(url: string, trail: string[] = []): Destination {
    const { path, search, hash } = splitUrl(url)
    const own = { path, fullPath: url, hash }
    const rewrite = find(rewrites, path)
    if (!rewrite) return { ...destinationOf(path, search), ...own }

    const { kind, target } = rewrite.entry.record.meta as Rewrite
    const onward = splitUrl(fill(target, rewrite.params))
    const next = join(confinePath(onward.path), onward.search, search) + (onward.hash || hash)
    if (kind === 'redirect') return { ...destinationOf(path, search), ...own, redirect: next }
    checkTrail(trail)
    return { ...match(next, [...trail, url]), ...own }
  }

  function destinationOf(
    path: string,
    search: string,
  ): Omit<Destination, 'path' | 'fullPath' | 'hash'> {
    const { entry, params = {} } = find(routes, path) ?? {}
    const records = recordsOf(entry)
    const matched = records.map(({ meta }) => ({ handler: meta as RouteConfig, params }))
    const custom = Object.assign({}, ...matched.map(({ handler }) => handler))
    for (const field of OWN_FIELDS) delete custom[field]
    const query = parseSearch(search)
    const shown: Route = { ...custom, path: path + search, params, query }
    // Not enumerable, so that a route can be printed as JSON.
    Object.defineProperties(shown, { matched: { value: matched }, router: { value: router } })
    return {
      name: shown.name,
      params,
      query,
      meta: {},
      matched: records,
      shown: Object.freeze(shown),
    }
  }

  return {
    urlOf,
    match,
    add(given: Record<string, RouteConfig>): void {
      for (const { record } of routes.add(toConfigs(given), 'none')) {
        const { name } = record.meta as RouteConfig
        if (name) named.set(name, record.path)
      }
    },
    addRewrites(kind: Rewrite['kind'], targets: Record<string, string>): void {
      if (!isObject(targets) || Object.values(targets).some((to) => typeof to !== 'string')) {
        throw routerError('BAD_ARGUMENT', `router.${kind}()`, 'an object from paths to paths')
      }
      const configs = Object.entries(targets).map(([path, target]) => ({
        path,
        meta: { kind, target },
      }))
      rewrites.add(configs, 'none')
    },
  }
}
