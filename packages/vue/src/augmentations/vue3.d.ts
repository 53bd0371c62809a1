/** Tells Vue 3's types about the router, and those of Vue 2.7's `defineComponent`. */
import type { ClassicRouter } from '../classic/router'
import type { NavigationGuard, Route } from '../classic/types'
import type { RouterLinkComponent, RouterViewComponent } from '../component-types'

declare module 'vue' {
  interface ComponentCustomProperties {
    /** The app's router. */
    $router: ClassicRouter
    /** The current route. Reactive. */
    $route: Route
  }

  interface ComponentCustomOptions {
    /** Runs before the instance exists. `next(vm => ...)` gets it later. */
    beforeRouteEnter?: NavigationGuard
    /** Runs when the route changes and this component stays. */
    beforeRouteUpdate?: NavigationGuard
    /** Runs before a navigation away from this component. */
    beforeRouteLeave?: NavigationGuard
  }

  interface GlobalComponents {
    RouterLink: RouterLinkComponent
    RouterView: RouterViewComponent
  }
}
