import { createApp, h } from 'vue'
import { createRouter, createWebHistory, RouterLink } from 'vue-router'
import { Home, User } from './pages.js'

const routes = [{ path: '/', component: Home, children: [{ path: 'users/:id', component: User }] }]
const router = createRouter({ history: createWebHistory(), routes })
createApp({ render: () => h(RouterLink, { to: '/' }) })
  .use(router)
  .mount('#app')
