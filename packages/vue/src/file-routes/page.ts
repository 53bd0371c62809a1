/** What a page says of its own route, and how that joins the route made from its file's name. */
import { toArray } from '@switchyard/core/values'
import type { DefinePage } from '../types/file-routes'
import type { RouteRecordRaw } from '../types/modern/records'
import type { RouteData } from '../types/route-data'

/**
 * Adds to the route of the page that calls it. The build plugin moves the argument into the route
 * table, so it can use imports but none of the component's variables.
 */
export function definePage<File extends string = string, Component = unknown>(
  route: DefinePage<File, Component>,
): DefinePage<File, Component> {
  return route
}

type Part = Partial<RouteRecordRaw>

/** A loader is a function too, and is told from one that returns a list by its `run`. */
function listOf(load: RouteData['load']): readonly unknown[] {
  return toArray(typeof load === 'function' && !('run' in load) ? load() : load)
}

function merge(route: Part, page: Part): Part {
  const merged: Record<string, unknown> = {
    ...route,
    ...page,
    meta: { ...route.meta, ...page.meta },
    alias: [...toArray(route.alias), ...toArray(page.alias)],
    props:
      page.props && typeof page.props === 'object'
        ? { ...(route.props as object), ...page.props }
        : (page.props ?? route.props),
  }
  // The pages of a route's named views may each have loaders.
  if (route.load && page.load) merged.load = () => [route.load, page.load].flatMap(listOf)
  return merged as Part
}

/** For the generated routes: adds what each of a route's pages passed to `definePage`. */
export function mergeRouteRecord(route: Part, ...pages: Part[]): RouteRecordRaw {
  return pages.reduce(merge, route) as RouteRecordRaw
}
