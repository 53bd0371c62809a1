import { definePlugin } from 'vue-router'
import './vue3-modern.js'

window.used = [definePlugin]
