/** The composables, with their public types. They serve both APIs, on Vue 2.7 and 3. */
import type { Guard } from '@switchyard/core/types'
import type { ClassicRouter } from '../classic/router'
import type { NavigationGuard as ClassicGuard } from '../types/classic'
import type {
  NavigationGuard,
  RouteMap,
  SomeName,
  WithDescendants,
  RouteLocationNormalizedLoaded,
  Router,
  UseLinkOptions,
  UseLinkReturn,
} from '../types/modern'
import type { ClassicRoute } from '../types/typed-routes/classic'
import type { ByApi } from '../types/typed-routes/register'
import { addPageGuard } from './guards'
import { createLiveLink } from './link'
import { findPageRoute, findRouter, optional } from '../runtime/inject'

type Current<Name extends keyof RouteMap | SomeName> = ByApi<
  ClassicRoute<Name>,
  RouteLocationNormalizedLoaded<Name>
>
type Guarding = ByApi<ClassicGuard, NavigationGuard>

/** The app's router. For `setup`. */
export function useRouter(): ByApi<ClassicRouter, Router> {
  return optional('useRouter()', findRouter()) as Router
}

/** The current route, as one reactive object. For `setup`. */
export function useRoute(): Current<SomeName>
/** The current route, typed as the route with this name or one below it. The name is not checked at run time. */
export function useRoute<Name extends keyof RouteMap>(name?: Name): Current<WithDescendants<Name>>
// Repeated, because `ReturnType<typeof useRoute>` reads the last overload.
export function useRoute(): Current<SomeName>
export function useRoute(): unknown {
  return optional('useRoute()', findPageRoute())
}

/** What `<router-link>` knows, for building a link of your own. The options may be refs. */
export function useLink<Name extends keyof RouteMap | SomeName = SomeName>(
  options: UseLinkOptions<Name>,
): UseLinkReturn<Name> {
  return createLiveLink(options as never) as unknown as UseLinkReturn<Name>
}

/** Guards leaving the page that the component is in. Returns a function that removes the guard. */
export function onBeforeRouteLeave(guard: Guarding): () => void {
  return addPageGuard('leaveGuards', guard as unknown as Guard)
}

/** Guards navigations that keep the component's page. Returns a function that removes the guard. */
export function onBeforeRouteUpdate(guard: Guarding): () => void {
  return addPageGuard('updateGuards', guard as unknown as Guard)
}
