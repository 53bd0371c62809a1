import type { RouteConfig } from 'vue-switchyard'
import AccountSidebar from './AccountSidebar.vue'
import { requireLogin } from './requireLogin'

export const accountRoutes: RouteConfig[] = [
  {
    path: '/login',
    name: 'login',
    component: () => import('./LoginPage.vue'),
    meta: { title: 'Sign in' },
  },
  {
    path: '/profile',
    name: 'profile',
    components: { default: () => import('./ProfilePage.vue'), sidebar: AccountSidebar },
    beforeEnter: requireLogin,
    meta: { title: 'Profile' },
  },
  {
    path: '/profile/address',
    name: 'address',
    components: { default: () => import('./AddressPage.vue'), sidebar: AccountSidebar },
    beforeEnter: requireLogin,
    meta: { title: 'Delivery address' },
  },
]
