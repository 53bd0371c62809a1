/** The composables, with the types that the main entry gives them. */
import type { ClassicRouter } from '../classic/router'
import * as composables from '../composables'
import type { Blocker as BlockerOf, Condition } from '../types/blocker'
import type { NavigationGuard as ClassicGuard } from '../types/classic'
import type {
  NavigationGuard,
  RouteLocationNormalizedLoaded,
  RouteMap,
  Router,
  SomeName,
  UseLinkOptions,
  UseLinkReturn,
  WithDescendants,
} from '../types/modern'
import type { ClassicRoute } from '../types/typed-routes/classic'
import type { WithCheckedTo, Written } from '../types/typed-routes/paths'
import type { ByApi } from '../types/typed-routes/register'

export * from '../composables/keys'

type Current<Name extends keyof RouteMap | SomeName> = ByApi<
  ClassicRoute<Name>,
  RouteLocationNormalizedLoaded<Name>
>

type AddGuard = (guard: ByApi<ClassicGuard, NavigationGuard>) => () => void

/** The app's router. For `setup`. */
export const useRouter = composables.useRouter as () => ByApi<ClassicRouter, Router>

/** The current route, as one reactive object. For `setup`. */
export const useRoute = composables.useRoute as {
  (): Current<SomeName>
  /** Typed as the route with this name or one below it. The name is not checked at run time. */
  <Name extends keyof RouteMap>(name?: Name): Current<WithDescendants<Name>>
  // Repeated, because `ReturnType<typeof useRoute>` reads the last overload.
  (): Current<SomeName>
}

/** What `<router-link>` knows, for building a link of your own. The options may be refs. */
export const useLink = composables.useLink as <
  Name extends keyof RouteMap | SomeName = SomeName,
  To extends Written = string,
>(
  options: WithCheckedTo<To, UseLinkOptions<Name>>,
) => UseLinkReturn<Name>

/** Guards leaving the page that the component is in. Returns a function that removes the guard. */
export const onBeforeRouteLeave: AddGuard = composables.onBeforeRouteLeave

/** Guards navigations that keep the component's page. Returns a function that removes the guard. */
export const onBeforeRouteUpdate: AddGuard = composables.onBeforeRouteUpdate

/** What `useBlocker` gives. */
export type Blocker = BlockerOf<Current<SomeName>>

/** While `when` is true, leaving the page waits for `proceed` or `stay`, and closing the tab asks. */
export const useBlocker = composables.useBlocker as (when: Condition) => Blocker
