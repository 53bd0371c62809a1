import Vue from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import { routes } from './pages.js'

const router = createRouter({ history: createWebHistory(), routes })
Vue.use(router)
new Vue({
  router,
  render: (h) => h('div', [h('RouterLink', { props: { to: '/' } }), h('RouterView')]),
}).$mount('#app')
