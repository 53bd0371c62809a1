import { createRouter, createWebHistory } from '@ionic/vue-router'
import MailTabs from './MailTabs.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', redirect: '/tabs/inbox' },
    {
      path: '/tabs/',
      component: MailTabs,
      children: [
        { path: '', redirect: '/tabs/inbox' },
        { path: 'inbox', component: () => import('./InboxPage.vue') },
        { path: 'inbox/:id', component: () => import('./MessagePage.vue'), props: true },
        { path: 'settings', component: () => import('./SettingsPage.vue') },
      ],
    },
    { path: '/compose', component: () => import('./ComposePage.vue') },
    { path: '/contacts', component: () => import('./ContactsPage.vue') },
  ],
})
