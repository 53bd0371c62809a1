/**
 * Tells Vue 2's types about the router. Vue 3 has no such modules, which the compiler forgives only
 * in a declaration file.
 */
import type { ClassicRouter } from '../classic/router'
import type { NavigationGuard, Route } from '../classic/types'

declare module 'vue/types/vue' {
  interface Vue {
    /** The app's router. */
    $router: ClassicRouter
    /** The current route. Reactive. */
    $route: Route
  }
}

declare module 'vue/types/options' {
  interface ComponentOptions<V> {
    /** The router of the app whose root this is. */
    router?: ClassicRouter
    /** Runs before the instance exists. `next(vm => ...)` gets it later. */
    beforeRouteEnter?: NavigationGuard<V>
    /** Runs when the route changes and this component stays. */
    beforeRouteUpdate?: NavigationGuard<V>
    /** Runs before a navigation away from this component. */
    beforeRouteLeave?: NavigationGuard<V>
  }
}
