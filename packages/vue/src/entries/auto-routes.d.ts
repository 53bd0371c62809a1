/** `vue-switchyard/auto-routes`: the types of the module that the build plugin generates. */
import type { definePage as define } from '../file-routes/page'
import type { RouteRecordRaw } from '../types/modern/records'
import type { Router } from '../types/modern/router'

/** The routes of the files in `src/pages`. */
export declare const routes: RouteRecordRaw[]

/**
 * In development, gives the router the new routes whenever a page is added, changed or removed.
 *
 * @param onUpdate - Runs before the current URL is matched again. Add your own routes back here.
 */
export declare function handleHotUpdate(
  router: Router,
  onUpdate?: (routes: RouteRecordRaw[]) => void,
): void

/** The routes by name. The generated types fill it in. */
export interface RouteNamedMap {}

/** The routes by file. The generated types fill it in. */
export interface _RouteFileInfoMap {}

declare global {
  /** Adds to the route of the page that calls it. It needs no import. */
  const definePage: typeof define
}
