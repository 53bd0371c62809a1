/**
 * `vue-switchyard/experimental`: the part of `vue-router/experimental` that file-based routes need.
 * The rest has no stand-ins, so that importing it fails the build.
 */
export { definePage, mergeRouteRecord as _mergeRouteRecord } from '../file-routes/page'
export type { DefinePage, PageParams as _RoutePropsForFilePath } from '../types/file-routes'
