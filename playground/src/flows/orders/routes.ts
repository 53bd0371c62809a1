import { defineRoutes, type RouteLocationNormalized } from 'vue-switchyard'
import { trace } from '../../inspector/trace'
import { slowly } from '../../slowly'
import { findOrder } from './orders'
import { openTabs } from './tabs'

function title({ params }: RouteLocationNormalized<'order'>): string {
  return `Order ${params.id}`
}

/** Opening a tab waits for the server, which gives the progress bar something to show. */
async function waitForServer(to: RouteLocationNormalized): Promise<void> {
  trace(to, 'beforeEnter', 'waitForServer')
  if (!openTabs().some(({ route }) => route.path === to.path)) await slowly(undefined)
}

export const orderRoutes = defineRoutes([
  {
    path: '/orders',
    component: () => import('./OrderDesk.vue'),
    meta: { keepAlive: true },
    children: [
      {
        path: '',
        name: 'orders',
        component: () => import('./OrderList.vue'),
        meta: { title: 'Orders' },
      },
      {
        path: ':id(\\d+)',
        name: 'order',
        component: () => import('./OrderForm.vue'),
        props: ({ params }) => ({ order: findOrder(String(params.id)) }),
        beforeEnter: waitForServer,
        meta: { title, keepAlive: 'params' },
      },
    ],
  },
])
