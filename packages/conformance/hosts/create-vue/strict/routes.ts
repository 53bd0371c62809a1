// A program of its own, because `Register` applies to every file beside it.
import { defineRoutes } from 'vue-router'

export const routes = defineRoutes([
  { path: '/stations/:id', name: 'station', component: () => import('./StationLinks.vue') },
])

declare module 'vue-router' {
  interface Register {
    routes: typeof routes
    strict: true
  }
}
