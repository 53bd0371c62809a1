import { defineRoutes } from 'vue-switchyard'
import AccountSidebar from './AccountSidebar.vue'
import { requireLogin } from './requireLogin'

export const accountRoutes = defineRoutes([
  {
    path: '/login',
    name: 'login',
    component: () => import('./LoginPage.vue'),
    meta: { title: 'Sign in' },
  },
  {
    // It has no component: it only gives its children a path and a guard.
    path: '/profile',
    beforeEnter: requireLogin,
    children: [
      {
        path: '',
        name: 'profile',
        components: { default: () => import('./ProfilePage.vue'), sidebar: AccountSidebar },
        meta: { title: 'Profile' },
      },
      {
        path: 'address',
        name: 'address',
        components: { default: () => import('./AddressPage.vue'), sidebar: AccountSidebar },
        meta: { title: 'Delivery address' },
      },
    ],
  },
])
