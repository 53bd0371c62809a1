import { createApp } from 'vue'
import { routes } from './pages.js'
import { Shell } from './shell.js'

createApp(Shell, { routes }).mount('#app')
