import Vue from 'vue'
import Router from 'vue-router'
import App from './App.vue'
import { routes } from './routes'

Vue.use(Router)

const router = new Router({ mode: 'history', base: process.env.BASE_URL, routes })

new Vue({ router, render: (h) => h(App) }).$mount('#app')
