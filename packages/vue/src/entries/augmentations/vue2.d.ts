/**
 * Tells Vue 2's types about the router. Vue 3 has no such modules, which the compiler forgives only
 * in a declaration file.
 */
import type { ClassicRouter } from '../../classic/router'
import type { NavigationGuard, Route } from '../../types/classic'
import type { OnVue2 } from '../../types/typed-routes/register'

declare module 'vue/types/vue' {
  interface Vue {
    /** The app's router. */
    $router: OnVue2<'$router', ClassicRouter>
    /** The current route. Reactive. */
    $route: OnVue2<'$route', Route>
  }
}

declare module 'vue/types/options' {
  interface ComponentOptions<V> {
    /** The router of the app whose root this is. */
    router?: OnVue2<'router', ClassicRouter>
    /** Runs before the instance exists. `next(vm => ...)` gets it later. */
    beforeRouteEnter?: OnVue2<'beforeRouteEnter', NavigationGuard<V>, V>
    /** Runs when the route changes and this component stays. */
    beforeRouteUpdate?: OnVue2<'beforeRouteUpdate', NavigationGuard<V>, V>
    /** Runs before a navigation away from this component. */
    beforeRouteLeave?: OnVue2<'beforeRouteLeave', NavigationGuard<V>, V>
  }
}
