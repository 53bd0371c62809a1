import { createApp, type Component } from 'vue'
import type Router from 'vue-switchyard'

/** Starts the app on Vue 3. This file and its neighbour are all that differs between versions. */
export function mount(root: Component, router: Router): void {
  createApp(root).use(router).mount('#app')
}
