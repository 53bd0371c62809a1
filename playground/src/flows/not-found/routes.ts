import { defineRoutes } from 'vue-switchyard'

export const notFoundRoutes = defineRoutes([
  {
    path: '/:pathMatch(.*)*',
    component: () => import('./NotFoundPage.vue'),
    meta: { title: 'Not found' },
  },
])
