import Vue, { type Component, type PluginObject } from 'vue'

/** Starts an app on Vue 2, with a router of either API. */
export function mount(root: Component, router: PluginObject<never>): void {
  Vue.use(router)
  new Vue({ router, render: (h) => h(root) }).$mount('#app')
}
