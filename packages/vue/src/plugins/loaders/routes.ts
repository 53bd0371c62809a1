/** What a route declares for its data, and what keeps its page from showing. */
import type { Route, RouteRecord } from '@switchyard/core/types'
import { toArray } from '@switchyard/core/values'
import type { RouteData } from '../../types/route-data'
import type { PluginContext } from '../define'
import { Redirect } from './interrupts'
import { checkLoader, type Load, type Loader } from './load'
import type { Pool } from './pool'

/** Why the records of a route, from one of them on, cannot show. With no `error`, they are loading. */
export interface Obstacle {
  error?: unknown
  /** The record that it lies with. */
  record: RouteRecord
  /** The nearest record at or above it that has a view for this case, and that view. */
  owner?: RouteRecord
  view?: object
}

export interface Routes {
  /** The lazy components that failed to load, for each route. */
  readonly chunkErrors: WeakMap<Route, Map<RouteRecord, unknown>>
  /** From the outermost record inwards. It grows as lazy components load. */
  loadersOf(route: Route): Loader[]
  loadsOf(route: Route, records?: RouteRecord[]): Load[]
  obstacleAt(route: Route, record: RouteRecord, error?: unknown): Obstacle
  /** The outermost. */
  obstacleOf(route: Route): Obstacle | undefined
}

export function createRoutes({ configOf, moduleOf }: PluginContext, pool: Pool): Routes {
  function declaredBy(record: RouteRecord): Loader[] {
    const modules = Object.values(record.components ?? {}).map(moduleOf)
    return [configOf(record), ...modules].flatMap((source) => {
      const { load } = (source ?? {}) as RouteData
      const isList = typeof load !== 'function' || 'run' in load
      const list = toArray<unknown>(isList ? load : load())
      return list.map((loader) => checkLoader(loader, `"load" of route ${record.path}`))
    })
  }

  const routes: Routes = {
    chunkErrors: new WeakMap(),
    loadersOf: ({ matched }) => matched.flatMap(declaredBy),
    loadsOf: (route, records = route.matched) =>
      records.flatMap(declaredBy).flatMap((loader) => pool.find(loader, route) ?? []),

    obstacleAt({ matched }, record, error) {
      const viewOf = (at: RouteRecord): object | undefined =>
        (configOf(at) as RouteData)[error ? 'error' : 'pending']
      const owner = matched
        .slice(0, matched.indexOf(record) + 1)
        .reverse()
        .find(viewOf)
      return { error, record, owner, view: owner && viewOf(owner) }
    },

    obstacleOf(route) {
      for (const record of route.matched) {
        const missing = routes
          .loadsOf(route, [record])
          .find(({ hasData, loader }) => !hasData && !loader.lazy)
        const error = missing ? missing.error : routes.chunkErrors.get(route)?.get(record)
        const isFollowed = error instanceof Redirect && !error.hasEnded
        const loading = (missing?.running || isFollowed) && routes.obstacleAt(route, record)
        // While a failed load runs again, its error view is better than no view.
        if (loading && (loading.view || !error || isFollowed)) return loading
        if (error) return routes.obstacleAt(route, record, error)
      }
    },
  }
  return routes
}
