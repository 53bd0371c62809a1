import { defineRoutes } from 'vue-switchyard'
import { accountRoutes } from './flows/account/routes'
import { cartRoutes } from './flows/cart/routes'
import { homeRoutes } from './flows/home/routes'
import { notFoundRoutes } from './flows/not-found/routes'
import { orderRoutes } from './flows/orders/routes'
import { shopRoutes } from './flows/shop/routes'
import { trainRoutes } from './flows/trains/routes'

export const routes = defineRoutes([
  ...homeRoutes,
  ...shopRoutes,
  ...cartRoutes,
  ...trainRoutes,
  ...orderRoutes,
  ...accountRoutes,
  ...notFoundRoutes,
])

// From here on, the compiler checks the names, params and paths of routes.
declare module 'vue-switchyard' {
  interface Register {
    routes: typeof routes
    api: 'modern'
    strict: true
  }
}
