import { h } from 'vue'

export const Home = { render: () => h('p', 'Home') }
export const User = { render: () => h('p', 'User') }

export const routes = [
  { path: '/', component: Home },
  { path: '/users/:id', name: 'user', component: User },
]
