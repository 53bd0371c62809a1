/** The injection keys, with their public types. */
import type { ComputedRef, InjectionKey, Ref } from 'vue'
import * as keys from '../runtime/keys'
import type { RouteLocationNormalizedLoaded, RouteRecordNormalized, Router } from '../types/modern'

/** Provides the router: what `useRouter()` gives, and `<router-link>` uses. */
export const routerKey = keys.routerKey as InjectionKey<Router>

/** Provides the reactive route: what `useRoute()` gives, and links compare with. */
export const routeLocationKey = keys.routeLocationKey as InjectionKey<RouteLocationNormalizedLoaded>

/** Provides a ref to the route that `<router-view>` shows. */
export const routerViewLocationKey = keys.routerViewLocationKey as InjectionKey<
  Ref<RouteLocationNormalizedLoaded>
>

/** Provides the index of `matched` at which the next `<router-view>` starts looking. */
export const viewDepthKey = keys.viewDepthKey as InjectionKey<Ref<number> | number>

/** Provides the record that the nearest `<router-view>` shows: where guard composables attach. */
export const matchedRouteKey = keys.matchedRouteKey as InjectionKey<
  ComputedRef<RouteRecordNormalized | undefined>
>
