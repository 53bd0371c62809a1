/** `vue-switchyard/composables`: what `vue-router/composables` has, for Vue 2.7 and 3. */
import type { ComputedRef, Ref } from 'vue'
import type { ClassicRouter } from '../classic/router'
import type { NavigationGuard, RawLocation, Route } from '../types/classic'
import type { Blocker as BlockerOf, Condition } from '../types/blocker'
import * as composables from '../composables'
import type { RouteMap, WithDescendants } from '../types/modern/route-map'
import type { ClassicRoute } from '../types/typed-routes/classic'
import type { WithCheckedTo, Written } from '../types/typed-routes/paths'

export * from './data'

/** What `useLink` takes. */
export interface RouterLinkOptions {
  to: RawLocation | Route | Readonly<Ref<RawLocation | Route>>
  replace?: boolean | Readonly<Ref<boolean | undefined>>
}

interface Link {
  route: ComputedRef<Route>
  href: ComputedRef<string>
  isActive: ComputedRef<boolean>
  isExactActive: ComputedRef<boolean>
  navigate(event?: MouseEvent): Promise<void>
}

interface UseRoute {
  (): Route
  <Name extends keyof RouteMap>(name?: Name): ClassicRoute<WithDescendants<Name>>
  // Repeated, because `ReturnType<typeof useRoute>` reads the last overload.
  (): Route
}

type AddGuard = (guard: NavigationGuard) => () => void

// These are the main entry's functions, with the types of the classic API.

/** The app's router. For `setup`. */
export const useRouter = composables.useRouter as () => ClassicRouter

/** The current route, as one reactive object. With typed routes, a name says which it is. */
export const useRoute = composables.useRoute as UseRoute

/** What `<router-link>` knows, for building a link of your own. */
export const useLink = composables.useLink as <To extends Written>(
  options: WithCheckedTo<To, RouterLinkOptions>,
) => Link

/** Guards leaving the page that the component is in. Returns a function that removes the guard. */
export const onBeforeRouteLeave: AddGuard = composables.onBeforeRouteLeave

/** Guards navigations that keep the component's page. Returns a function that removes the guard. */
export const onBeforeRouteUpdate: AddGuard = composables.onBeforeRouteUpdate

/** What `useBlocker` gives. */
export type Blocker = BlockerOf<Route>

/** While `when` is true, leaving the page waits for `proceed` or `stay`, and closing the tab asks. */
export const useBlocker = composables.useBlocker as (when: Condition) => Blocker

/** Whether two sets of params are equal. A list of one value equals that value. */
export function isSameRouteLocationParams(
  a: Record<string, unknown>,
  b: Record<string, unknown>,
): boolean {
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => JSON.stringify([a[key]].flat()) === JSON.stringify([b[key]].flat()))
  )
}
