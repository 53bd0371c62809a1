import type { RouteConfig } from 'vue-switchyard'

export const notFoundRoutes: RouteConfig[] = [
  { path: '*', component: () => import('./NotFoundPage.vue'), meta: { title: 'Not found' } },
]
