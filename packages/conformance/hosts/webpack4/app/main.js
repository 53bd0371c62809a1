import Vue from 'vue'
import Router from 'vue-router'

Vue.use(Router)

const router = new Router({
  mode: 'history',
  routes: [
    { path: '/', component: { render: (h) => h('article', 'home') } },
    { path: '/users/:id', component: () => import('./user.js'), props: true },
  ],
})

const link = (h, to, label) => h('router-link', { props: { to, exact: true } }, label)

window.app = new Vue({
  el: '#app',
  router,
  render: (h) => h('div', [link(h, '/', 'Home'), link(h, '/users/7', 'User'), h('router-view')]),
})
