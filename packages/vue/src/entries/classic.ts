/** What the main entry and `/vue2` have in common. */
export { NavigationFailureType } from '@switchyard/core/navigation/failures'
export type { Navigation } from '@switchyard/core/navigation/journey'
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
} from '../classic/types'
export type { RouteMeta } from '../meta'
export type { Register, TypesConfig } from '../typed/register'
export type { RouterPlugin } from '../plugins/plugin'
export { announcer } from '../plugins/announcer'
export { chunkRecovery } from '../plugins/chunk-recovery'
export { prefetch, type PrefetchOptions } from '../plugins/prefetch'
export { scrollRestoration } from '../plugins/scroll-restoration'
export { viewTransitions } from '../plugins/view-transitions'
