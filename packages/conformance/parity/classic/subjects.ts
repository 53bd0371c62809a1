import { createApp } from 'vue'
import RouterOnVue3 from 'vue-switchyard'
import RouterOnVue2 from 'vue-switchyard?on-vue-2'
import Vue2 from 'vue2.7/dist/vue.esm.js'
import type VueRouter from 'vue-router3'
import type { RawLocation, Route } from 'vue-router3'
import { keepingOtherPart } from './differences'
import { OracleRouter, OracleVue } from './oracle'
import type { Location } from './scenario'

/** A router class with the Vue it runs on. Ours is held to the oracle's types. */
export interface Subject {
  Router: typeof VueRouter
  /** How a scenario's location is put to this router. */
  spell(to: Location, from: Route): RawLocation
  mount(router: VueRouter, root: object): { element: Element; unmount(): void }
}

const asItIs = (to: Location): RawLocation => to as RawLocation

function onVue2(Vue: typeof Vue2, Router: typeof VueRouter): Subject {
  Vue.use(Router)
  return {
    Router,
    spell: asItIs,
    mount(router, root) {
      const app = new Vue({ ...root, router }).$mount()
      return { element: app.$el, unmount: () => app.$destroy() }
    },
  }
}

export const oracle: Subject = {
  ...onVue2(OracleVue, OracleRouter),
  spell: (to, from) => asItIs(keepingOtherPart(to, from)),
}

export const oursOnVue2 = onVue2(Vue2, RouterOnVue2)

export const oursOnVue3: Subject = {
  Router: RouterOnVue3,
  spell: asItIs,
  mount(router, root) {
    const app = createApp(root).use(router as never)
    return { element: app.mount(document.createElement('div')).$el, unmount: () => app.unmount() }
  },
}
