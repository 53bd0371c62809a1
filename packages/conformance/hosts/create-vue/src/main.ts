import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import App from './App.vue'
import { routes } from './routes'

const router = createRouter({ history: createWebHistory(import.meta.env.BASE_URL), routes })

createApp(App).use(createPinia()).use(router).mount('#app')
