import { createApp, h } from 'vue'
import { createRouter, createWebHistory, defineLoader, loaders, pageCache } from 'vue-router'
import { RouterView } from 'vue-router'
import App from './App.vue'

const page = (name) => ({ name, render: () => h('section', [h('h1', name), h(RouterView)]) })
const useStation = defineLoader('station', () => new Promise((done) => setTimeout(done, 50)))
const requireStaff = () => false
const requireLogin = (to) => (to.meta.isPrivate ? '/login' : true)

const router = createRouter({
  history: createWebHistory(),
  plugins: [loaders(), pageCache()],
  routes: [
    { path: '/', name: 'home', component: page('Home'), meta: { keepAlive: true } },
    { path: '/login', name: 'login', component: page('Login') },
    {
      path: '/stations',
      component: page('Stations'),
      children: [{ path: ':id', name: 'station', component: page('Station'), load: [useStation] }],
    },
    { path: '/depot', component: async () => page('Depot'), beforeEnter: requireStaff },
    { path: '/signals', component: page('Signals'), meta: { isPrivate: true } },
  ],
})
router.beforeEach(requireLogin)
window.router = router

createApp(App).use(router).mount('#app')
