import Vue from 'vue'
import Router from 'vue-router'
import { serve } from './serve'

Vue.use(Router)

serve({
  createRouter: (routes) => new Router({ mode: 'abstract', routes }),
  resolve: (router, to) => router.resolve(to).route,
  mount(app, router, parent) {
    const vm = new Vue({ ...app, router }).$mount(parent.appendChild(document.createElement('div')))
    return () => vm.$destroy()
  },
  nextTick: () => Vue.nextTick(),
})
