import '../src/styles/base.css'
import '../src/styles/controls.css'
import { mount } from '#mount'
import VueRouter from 'vue-switchyard'
import App from './App.vue'
import StationPage from './StationPage.vue'
import { stations } from './stations'

// Only the import above differs from an app on vue-router 3.
const router = new VueRouter({
  linkActiveClass: 'active',
  routes: [
    { path: '/stations/:id', name: 'station', component: StationPage, props: true },
    { path: '*', redirect: '/stations/harbour' },
  ],
})

router.beforeEach((to, _from, next) => {
  if (stations.some(({ id, isOpen }) => id === to.params.id && isOpen)) next()
  else next({ name: 'station', params: { id: 'harbour' }, query: { closed: to.params.id } })
})

mount(App, router)
