import { createApp, h } from 'vue'
import * as theirs from 'vue-router5'
import * as onVue3 from 'vue-switchyard'
import * as onVue2 from 'vue-switchyard?on-vue-2'
import Vue2, { h as h2 } from 'vue2.7/dist/vue.esm.js'

/** A router package with the Vue it runs on. Ours is held to the oracle's types. */
export interface Subject {
  api: typeof theirs
  isOracle?: boolean
  h(tag: unknown, props: object, children?: unknown[]): unknown
  mount(router: theirs.Router, root: object): { element: Element; unmount(): void }
}

const vue3: Omit<Subject, 'api'> = {
  h: h as Subject['h'],
  mount(router, root) {
    const app = createApp(root).use(router)
    return { element: app.mount(document.createElement('div')).$el, unmount: () => app.unmount() }
  },
}

export const oracle: Subject = { ...vue3, api: theirs, isOracle: true }

export const oursOnVue3: Subject = { ...vue3, api: onVue3 as never }

export const oursOnVue2: Subject = {
  api: onVue2 as never,
  h: (tag, props, children) => h2(tag, { props }, children),
  mount(router, root) {
    Vue2.use(router)
    const app = new Vue2({ ...root, router }).$mount()
    return { element: app.$el, unmount: () => app.$destroy() }
  },
}
