import { createApp } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import { routes } from './pages.js'
import { Shell } from './shell.js'

const router = createRouter({ history: createWebHistory(), routes })
createApp(Shell).use(router).mount('#app')
