/** The composables, with their public types. They serve both APIs, on Vue 2.7 and 3. */
import type { Guard } from '@switchyard/core/types'
import type {
  NavigationGuard,
  RouteLocationNormalizedLoaded,
  Router,
  UseLinkOptions,
  UseLinkReturn,
} from '../modern/types'
import { holdGuard } from './guards'
import { createLiveLink } from './link'
import { injectRoute, injectRouter } from './route'

/** The app's router. For `setup`. */
export function useRouter(): Router {
  return injectRouter('useRouter()') as Router
}

/** The current route, as one reactive object. For `setup`. */
export function useRoute(): RouteLocationNormalizedLoaded {
  return injectRoute('useRoute()') as unknown as RouteLocationNormalizedLoaded
}

/** What `<router-link>` knows, for building a link of your own. The options may be refs. */
export function useLink(options: UseLinkOptions): UseLinkReturn {
  return createLiveLink(options as never) as unknown as UseLinkReturn
}

/** Guards leaving the page that the component is in. Returns a function that removes the guard. */
export function onBeforeRouteLeave(guard: NavigationGuard): () => void {
  return holdGuard('leaveGuards', guard as unknown as Guard)
}

/** Guards navigations that keep the component's page. Returns a function that removes the guard. */
export function onBeforeRouteUpdate(guard: NavigationGuard): () => void {
  return holdGuard('updateGuards', guard as unknown as Guard)
}
