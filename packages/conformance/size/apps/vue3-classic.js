import { createApp } from 'vue'
import Router from 'vue-router'
import { routes } from './pages.js'
import { Shell } from './shell.js'

const router = new Router({ mode: 'history', routes })
createApp(Shell).use(router).mount('#app')
