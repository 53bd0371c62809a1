import Vue from 'vue'
import Router from 'vue-router'
import { routes } from './pages.js'

Vue.use(Router)
const router = new Router({ mode: 'history', routes })
new Vue({
  router,
  render: (h) => h('div', [h('RouterLink', { props: { to: '/' } }), h('RouterView')]),
}).$mount('#app')
