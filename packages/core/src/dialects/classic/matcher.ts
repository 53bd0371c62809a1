import { warnOfDifference } from '../../diagnostics/compat'
import { label, routerError } from '../../diagnostics/report'
import type { Entry } from '../../matcher/entries'
import { fillSharedTable } from '../../matcher/shared-table'
import type { Location, RawLocation, Route, RouteConfig, RouteName, RouteRecord } from '../../types'
import { normalizeLocation, type QueryOptions } from './location'
import { classicTable } from './records'
import { matchLocation } from './resolve'

/** A classic router's table. Apps reset a router by giving it the matcher of a new one. */
export interface ClassicMatcher {
  match(raw: RawLocation, current?: Route): Route
  /** Also gives the location in normal form, which leads to the same route from anywhere. */
  locate(raw: RawLocation, current?: Route, append?: boolean): { location: Location; route: Route }
  addRoute(parentOrRoute: RouteName | RouteConfig, route?: RouteConfig): () => void
  addRoutes(routes: readonly RouteConfig[]): void
  removeRoute(name: RouteName): void
  hasRoute(name: RouteName): boolean
  getRoutes(): RouteRecord[]
}

export function createClassicMatcher(
  routes: readonly RouteConfig[],
  options: QueryOptions,
): ClassicMatcher {
  const onDisplace = ({ record }: Entry): void =>
    warnOfDifference(options, 'replacedName', label(record))
  const dialect = __DEV__ ? { ...classicTable, onDisplace } : classicTable
  const table = fillSharedTable(dialect, routes, 'none')

  const matcher: ClassicMatcher = {
    match: (raw, current) => matcher.locate(raw, current).route,
    locate(raw, current, append) {
      const location = normalizeLocation(raw, current, append, options)
      return { location, route: matchLocation(table, options, location, current) }
    },
    addRoute(parentOrRoute, route) {
      const parent = route && table.named(parentOrRoute as RouteName)
      const { strictCompat } = options
      if (route && !parent && !strictCompat)
        throw routerError('UNKNOWN_PARENT', String(parentOrRoute))
      const configs = [route ?? (parentOrRoute as RouteConfig)]
      const added = table.add(configs, strictCompat ? 'none' : 'earlier', parent)
      const main = added.find((entry) => entry.parent?.record === parent?.record)!
      for (const alias of parent?.aliases ?? []) table.add(configs, 'none', alias, [main])
      return () => table.remove(main)
    },
    addRoutes: (routes) => void table.add(routes, 'none'),
    removeRoute: (name) => table.remove(table.named(name)),
    hasRoute: (name) => !!table.named(name),
    getRoutes: () => table.ranked().map(({ record }) => record),
  }
  return matcher
}
