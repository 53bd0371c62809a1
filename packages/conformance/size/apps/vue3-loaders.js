import { defineLoader, loaders } from 'vue-router'
import './vue3-modern.js'

window.used = [defineLoader, loaders]
