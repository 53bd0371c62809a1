import Vue from 'vue'
import { routes } from './pages.js'

new Vue({
  routes,
  render: (h) => h('div', [h('RouterLink', { props: { to: '/' } }), h('RouterView')]),
}).$mount('#app')
