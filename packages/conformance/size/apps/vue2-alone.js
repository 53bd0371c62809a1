import Vue from 'vue'
import { routes } from './pages.js'

new Vue({ routes, render: (h) => h('div', [h('RouterLink'), h('RouterView')]) }).$mount('#app')
