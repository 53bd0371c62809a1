import Router from 'vue-switchyard'
import { accountRoutes } from './flows/account/routes'
import { cartRoutes } from './flows/cart/routes'
import { homeRoutes } from './flows/home/routes'
import { notFoundRoutes } from './flows/not-found/routes'
import { shopRoutes } from './flows/shop/routes'
import { traceRouter } from './inspector/trace'
import { mode } from './mode'

export const router = new Router({
  mode,
  base: import.meta.env.BASE_URL,
  linkActiveClass: 'active',
  routes: [...homeRoutes, ...shopRoutes, ...cartRoutes, ...accountRoutes, ...notFoundRoutes],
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
