/** Finds the records of a path or a name. Params go in and come out percent-encoded. */
import { label, routerError, warn } from '../../diagnostics/report'
import { recordsOf, type Entry } from '../../matcher/entries'
import type { MatchOptions, Param } from '../../matcher/pattern'
import { createTable, fillTable, type Match } from '../../matcher/table'
import type { Location, Params, Route, RouteConfig, RouteName } from '../../types'
import { hasOwn, setOwn } from '../../values'
import { modernTable } from './records'
import { fillPath, type ModernParam } from './syntax'

export type MatcherRoute = Pick<Route, 'name' | 'path' | 'params' | 'matched' | 'meta'>

/** A modern router's table. */
export interface ModernMatcher {
  /** Returns a function that removes the route again. */
  addRoute(route: RouteConfig, parent?: Entry): () => void
  removeRoute(route: RouteName | Entry): void
  clearRoutes(): void
  /** The best first. */
  getRoutes(): Entry[]
  getRecordMatcher(name: RouteName): Entry | undefined
  /** By name, else by absolute path, else the current route with other params. */
  resolve(location: Location, current: Pick<Route, 'name' | 'path' | 'params'>): MatcherRoute
}

export function createModernMatcher(
  routes: readonly RouteConfig[],
  options: MatchOptions,
  fillWith = fillTable,
): ModernMatcher {
  const dialect = modernTable(options)
  let table = fillWith(dialect, routes, 'any')

  const keysOf = (entry?: Entry): Param[] => (entry ? table.patternOf(entry).params : [])

  /** Lays the given params over the inherited `params`, which it changes. */
  function fill(entry: Entry, params: Params, given: Params = {}): MatcherRoute {
    for (const name of Object.keys(given)) {
      const value = given[name]
      if (value != null) setOwn<unknown>(params, name, value)
      // A required param cannot be taken away, so it keeps the value that it has.
      else if (!keysOf(entry).some((key) => key.name === name && !key.optional)) delete params[name]
    }
    return routeOf(entry, fillPath(table.patternOf(entry).tokens, params, entry.record), params)
  }

  return {
    addRoute(route, parent) {
      const main = table
        .add([route], 'any', parent)
        .find((entry) => entry.parent?.record === parent?.record)
      return () => table.remove(main)
    },
    removeRoute: (route) => table.remove(typeof route === 'object' ? route : table.named(route)),
    clearRoutes: () => void (table = createTable(dialect)),
    getRoutes: () => table.ranked(),
    getRecordMatcher: (name) => table.named(name),

    resolve({ name, path, params }, current) {
      if (!name && path != null) {
        const match = table.match(path)
        return routeOf(match?.entry, path, match ? readParams(keysOf(match.entry), match) : {})
      }
      const wanted = name || current.name
      const entry = wanted ? table.named(wanted) : table.match(current.path)?.entry
      if (!entry) {
        throw wanted
          ? routerError('UNKNOWN_NAME', String(wanted))
          : routerError('NO_MATCH', current.path)
      }
      if (!name) return fill(entry, { ...current.params }, params)

      const keys = keysOf(entry)
      if (__DEV__) warnOfStrayParams(entry, keys, params)
      // A route borrows the params that it needs, and the optional ones of its parent.
      const borrowed = [
        ...keys.filter((key) => !key.optional),
        ...keysOf(entry.parent).filter((key) => key.optional),
      ]
      return fill(entry, pick(current.params, borrowed), pick(params ?? {}, keys))
    },
  }
}

export function readParams(keys: Param[], { values }: Pick<Match, 'values'>): Params {
  const params: Params = {}
  keys.forEach((key, at) => {
    const { name, optional, repeatable } = key as ModernParam
    const value = values[at + 1] ?? ''
    if (!value && optional) return
    setOwn<unknown>(params, name, value && repeatable ? value.split('/') : value)
  })
  return params
}

function pick(params: Params, keys: Param[]): Params {
  const picked: Params = {}
  for (const { name } of keys) if (hasOwn(params, name)) setOwn(picked, name, params[name])
  return picked
}

function routeOf(entry: Entry | undefined, path: string, params: Params): MatcherRoute {
  const matched = recordsOf(entry)
  const meta = {}
  for (const record of matched) Object.assign(meta, record.meta)
  return { name: entry?.record.name, path, params, matched, meta }
}

function warnOfStrayParams({ record }: Entry, keys: Param[], params: Params = {}): void {
  for (const [name, value] of Object.entries(params)) {
    if (value != null && !keys.some((key) => key.name === name)) {
      warn('STRAY_PARAM', label(record), name)
    }
  }
}
