import Vue, { type Component } from 'vue'
import Router from 'vue-switchyard'

/** Starts the app on Vue 2. */
export function mount(root: Component, router: Router): void {
  Vue.use(Router)
  new Vue({ router, render: (h) => h(root) }).$mount('#app')
}
