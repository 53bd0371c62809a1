import type { NavigationGuard, Route, RouteConfig } from 'vue-switchyard'
import { trace } from '../../inspector/trace'
import { slowly } from '../../slowly'
import { findOrder } from './orders'
import { openTabs } from './tabs'

/** Opening a tab waits for the server, which gives the progress bar something to show. */
const waitForServer: NavigationGuard = (to, _from, next) => {
  trace(to, 'beforeEnter', 'waitForServer')
  if (openTabs().some(({ route }) => route.path === to.path)) next()
  else void slowly(undefined).then(next)
}

export const orderRoutes: RouteConfig[] = [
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
        props: ({ params }: Route) => ({ order: findOrder(params.id) }),
        beforeEnter: waitForServer,
        meta: { title: ({ params }: Route) => `Order ${params.id}`, keepAlive: 'params' },
      },
    ],
  },
]
