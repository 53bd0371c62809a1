import { defineQuery } from 'vue-router'
import './vue3-modern.js'

window.used = [defineQuery]
