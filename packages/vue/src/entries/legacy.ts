/** `vue-switchyard/legacy`: the API of vue-router 0.7, for Vue 2.6, 2.7 and 3. */
export { LegacyRouter as default } from '../legacy/router'
export type {
  Location,
  Route,
  RouteConfig,
  RouteHooks,
  RouterOptions,
  Transition,
} from '../legacy/types'
