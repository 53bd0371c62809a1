import './styles/base.css'
import './styles/controls.css'
import './styles/transitions.css'
import { mount } from '#mount'
import App from './App.vue'
import { router } from './router'

mount(App, router)
