import Router, {
  announcer,
  chunkRecovery,
  pageTitle,
  prefetch,
  scrollRestoration,
  viewTransitions,
} from 'vue-switchyard'
import { cache } from './cache'
import { accountRoutes } from './flows/account/routes'
import { cartRoutes } from './flows/cart/routes'
import { homeRoutes } from './flows/home/routes'
import { notFoundRoutes } from './flows/not-found/routes'
import { orderRoutes } from './flows/orders/routes'
import { shopRoutes } from './flows/shop/routes'
import { trainRoutes } from './flows/trains/routes'
import { traceRouter } from './inspector/trace'
import { hasViewTransitions, mode } from './mode'

export const router = new Router({
  mode,
  base: import.meta.env.BASE_URL,
  linkActiveClass: 'active',
  routes: [
    ...homeRoutes,
    ...shopRoutes,
    ...cartRoutes,
    ...trainRoutes,
    ...orderRoutes,
    ...accountRoutes,
    ...notFoundRoutes,
  ],
  plugins: [
    cache,
    pageTitle({ format: (title) => `${title} · Switchyard` }),
    scrollRestoration(),
    announcer(),
    prefetch(),
    chunkRecovery(),
    ...(hasViewTransitions.value ? [viewTransitions()] : []),
  ],
})

traceRouter(router)
