/** Tells Vue 3's types about both APIs, and those of Vue 2.7. For the main entry. */
import type { ClassicRouter } from '../../classic/router'
import type { RouterLinkComponent, RouterViewComponent } from '../component-types'
import type { Router } from '../../types/modern/router'
import type { ComponentGuard, SharedRoute } from '../../types/modern/shared'
import type { SharedRouter } from '../shared-router'
import type { Configured } from '../../types/typed-routes/register'

declare module '../../types/typed-routes/register' {
  interface MainEntryTypes<Instance> {
    router: ClassicRouter | Router
    $router: SharedRouter
    $route: SharedRoute
    beforeRouteEnter: ComponentGuard<Instance>
    beforeRouteUpdate: ComponentGuard<Instance>
    beforeRouteLeave: ComponentGuard<Instance>
  }
}

declare module 'vue' {
  interface ComponentCustomProperties {
    /** The app's router. */
    $router: Configured<'$router', SharedRouter>
    /** The current route. Reactive. */
    $route: Configured<'$route', SharedRoute>
  }

  interface ComponentCustomOptions {
    /** Runs before the instance exists. `next(vm => ...)` gets it later. */
    beforeRouteEnter?: Configured<'beforeRouteEnter', ComponentGuard>
    /** Runs when the route changes and this component stays. */
    beforeRouteUpdate?: Configured<'beforeRouteUpdate', ComponentGuard>
    /** Runs before a navigation away from this component. */
    beforeRouteLeave?: Configured<'beforeRouteLeave', ComponentGuard>
  }

  interface GlobalComponents {
    RouterLink: Configured<'RouterLink', RouterLinkComponent>
    RouterView: Configured<'RouterView', RouterViewComponent>
  }
}
