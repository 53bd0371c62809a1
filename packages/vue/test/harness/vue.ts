// The only file of the suite that knows how the Vue versions differ.
import * as exported from 'vue'

export const Vue = exported.default ?? exported
export const isVue2 = Vue.version.startsWith('2.')

/** Whether this is a Vue 3 from before `version`. */
export const isVue3Before = (version) =>
  !isVue2 && Vue.version.localeCompare(version, 'en', { numeric: true }) < 0

/** The name of the option that runs once an instance is gone for good. */
export const unmountedHook = isVue2 ? 'destroyed' : 'unmounted'

/** The template attribute that listens for a DOM event on a component's root element. */
export const onNative = (event) =>
  isVue2 || process.env.VUE_COMPAT_MODE === '2' ? `@${event}.native` : `@${event}`

/** A directive that calls `callback(element, value)` when its element enters the page. */
export const directive = (callback) => ({
  [isVue2 ? 'inserted' : 'mounted']: (element, binding) => callback(element, binding.value),
})

const updateWatchers = new Set()

/** Calls `watcher(instance)` whenever any component renders again, until the result is called. */
export function watchUpdates(watcher) {
  updateWatchers.add(watcher)
  return () => updateWatchers.delete(watcher)
}

const reportUpdates = {
  updated() {
    updateWatchers.forEach((watcher) => watcher(this))
  },
}

if (isVue2) {
  Vue.config.productionTip = false
  Vue.config.devtools = false
  Vue.mixin(reportUpdates)
}

function mountOnVue2(router, root, container) {
  // The classic API installs its class, the modern API its instance.
  Vue.use(router.constructor.install ? router.constructor : router)
  const vm = new Vue({ ...root, router })
  vm.$mount(container.appendChild(document.createElement('div')))
  return { vm, mixin: (options) => Vue.mixin(options), unmount: () => vm.$destroy() }
}

function mountOnVue3(router, root, container) {
  const app = Vue.createApp(root).use(router)
  if (globalThis.__VUE_OPTIONS_API__ !== false) app.mixin(reportUpdates)
  return { vm: app.mount(container), mixin: app.mixin, unmount: () => app.unmount() }
}

/** Mounts the component `root` inside `container`, with `router` installed as its users would. */
export const mountRoot = isVue2 ? mountOnVue2 : mountOnVue3
