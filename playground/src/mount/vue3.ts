import { createApp, type Component, type Plugin } from 'vue'

/** Starts an app on Vue 3. This file and its neighbour are all that differs between versions. */
export function mount(root: Component, router: Plugin): void {
  createApp(root).use(router).mount('#app')
}
