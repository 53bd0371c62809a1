import {
  announcer,
  chunkRecovery,
  createRouter,
  createWebHashHistory,
  createWebHistory,
  loaders,
  pageTitle,
  prefetch,
  replaceRoutes,
  scrollRestoration,
  viewTransitions,
} from 'vue-switchyard'
import { cache } from './cache'
import { traceRouter } from './inspector/trace'
import { hasViewTransitions, mode } from './mode'
import { modals } from './modals'
import { routes } from './routes'

const createHistory = mode === 'hash' ? createWebHashHistory : createWebHistory

export const router = createRouter({
  history: createHistory(import.meta.env.BASE_URL),
  linkActiveClass: 'active',
  routes,
  plugins: [
    cache,
    loaders(),
    modals,
    pageTitle({ format: (title) => `${title} · Switchyard` }),
    scrollRestoration(),
    announcer(),
    prefetch(),
    chunkRecovery(),
    ...(hasViewTransitions.value ? [viewTransitions()] : []),
  ],
})

traceRouter(router)

import.meta.hot?.accept('./routes', (updated) => {
  if (updated) void replaceRoutes(router, updated.routes)
})
