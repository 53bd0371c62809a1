/** What the main entry and `/vue2` have in common. */
export { NavigationFailureType } from '@switchyard/core/navigation/failures'
export type { Navigation } from '@switchyard/core/navigation/navigation'
export type {
  Location,
  PathToRegexpOptions,
  RawLocation,
  RedirectOption,
  Route,
  RouteConfig,
  RouteConfigMultipleViews,
  RouteConfigSingleView,
  RouteRecordPublic,
  RouterMode,
} from '../types/classic'
export type { RouteMeta } from '../types/meta'
export type { Register, TypesConfig } from '../types/typed-routes/register'
export type { RouterPlugin } from '../types/plugin'
export { replaceRoutes } from '../runtime/replace-routes'
export { announcer } from '../plugins/announcer'
export { chunkRecovery } from '../plugins/chunk-recovery'
export { prefetch, type PrefetchOptions } from '../plugins/prefetch'
export { scrollRestoration } from '../plugins/scroll-restoration'
export { viewTransitions } from '../plugins/view-transitions'
export { notFound } from '../plugins/loaders/interrupts'
export type { LoadersOptions, LoadersState } from '../types/loaders'
