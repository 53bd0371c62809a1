import Vue from 'vue'
import VueRouter from 'vue-router'

Vue.use(VueRouter)

const page = (text) => ({ component: { render: (h) => h('article', text) } })
const link = (h, path, label) =>
  h('a', { directives: [{ name: 'link', value: { path, exact: true } }] }, label)
const App = {
  render: (h) => h('div', [link(h, '/', 'Home'), link(h, '/users/7', 'User'), h('router-view')]),
}

new VueRouter({ history: true, linkActiveClass: 'router-link-active' })
  .map({ '/': page('home'), '/users/:id': page('user') })
  .start(App, '#app')
