import type { RouteRecordRaw } from 'vue-router'
import HomeView from './HomeView.vue'

declare module 'vue-router' {
  interface RouteMeta {
    title?: string
  }
}

export const routes: RouteRecordRaw[] = [
  { path: '/', component: HomeView, meta: { title: 'Home' } },
  {
    path: '/stations/:id',
    name: 'station',
    component: () => import('./StationView.vue'),
    meta: { title: 'Station' },
  },
]
