import type { RouteConfig } from 'vue-switchyard'

export const cartRoutes: RouteConfig[] = [
  {
    path: '/cart',
    name: 'cart',
    alias: '/basket',
    component: () => import('./CartPage.vue'),
    meta: { title: 'Cart' },
  },
]
