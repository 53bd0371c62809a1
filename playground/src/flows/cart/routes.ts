import { defineRoutes } from 'vue-switchyard'

export const cartRoutes = defineRoutes([
  {
    path: '/cart',
    name: 'cart',
    alias: '/basket',
    component: () => import('./CartPage.vue'),
    meta: { title: 'Cart' },
  },
])
