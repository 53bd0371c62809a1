import Router from 'vue-switchyard'
import { cache } from './cache'
import { accountRoutes } from './flows/account/routes'
import { cartRoutes } from './flows/cart/routes'
import { homeRoutes } from './flows/home/routes'
import { notFoundRoutes } from './flows/not-found/routes'
import { orderRoutes } from './flows/orders/routes'
import { shopRoutes } from './flows/shop/routes'
import { trainRoutes } from './flows/trains/routes'
import { traceRouter } from './inspector/trace'
import { mode } from './mode'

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
  plugins: [cache],
  scrollBehavior(to, from, savedPosition) {
    if (savedPosition) return savedPosition
    // A new query on the same page, such as another livery, leaves the scroll position alone.
    return to.path === from.path ? undefined : { x: 0, y: 0 }
  },
})

traceRouter(router)

router.afterEach((to) => {
  const title = to.meta?.title
  document.title = `${typeof title === 'function' ? title(to) : title} · Switchyard`
})
