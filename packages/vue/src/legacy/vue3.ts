/** The 0.7 API on Vue 3. It is handed Vue, because it must not import from it by name. */
import type * as Vue from 'vue'
import type { Host } from './host'
import type { Journeys } from './journeys'
import { bindLink, markBearer, unbindLink, updateLink } from './link'
import { activate, pageWithin, seats, type Instance, type Page } from './pages'
import { viewProps, wrappersOf, type ViewProps } from './view'
import { defineOn, hideWhile } from '../adapters/vue3/internals'

export function createHost(vue: typeof Vue): Host {
  const { h, shallowRef } = vue

  function renderPage(page: Page, props: object): Vue.VNode {
    const instanceOf = ({ component }: Vue.VNode): Instance | null => component!.proxy as never
    function enter(node: Vue.VNode): void {
      const vm = instanceOf(node)
      if (vm) activate(page, vm, shallowRef)
    }
    function onVnodeBeforeMount(node: Vue.VNode): void {
      enter(node)
      const seat = seats.get(instanceOf(node)!)
      if (seat) hideWhile(node.component!, () => seat.isHeld.value)
    }
    // An instance may also come out of a cache, or go straight on to serve the next page.
    const hooks = { onVnodeBeforeMount, onVnodeMounted: enter, onVnodeUpdated: enter }
    return h(page.component, { ...props, ...hooks })
  }

  /** Functional, so that a page's `$parent` is the component that holds the view. */
  function createView(journeys: Journeys): object {
    function RouterView(props: ViewProps, { attrs }: Vue.SetupContext): Vue.VNode | null {
      let owner = vue.getCurrentInstance()
      while (owner && !owner.proxy) owner = owner.parent
      const page = pageWithin(owner?.proxy as never, journeys.root)
      const { isKept, key, transition } = wrappersOf(props, page, journeys)
      const inner = page ? renderPage(page, { ...attrs, key }) : null
      const node = isKept ? h(vue.KeepAlive, null, [inner]) : inner
      return transition ? h(vue.Transition, transition, () => node) : node
    }
    return Object.assign(RouterView, { props: viewProps, inheritAttrs: false })
  }

  function install(app: Vue.App, journeys?: Journeys): void {
    // `app.use(VueRouter)` is Vue 2's way, and has nothing to do here.
    if (!journeys) return
    const { router, route } = journeys
    app.component('RouterView', createView(journeys))
    app.directive('link', {
      mounted: (element, { value }) => bindLink(element, journeys, value),
      updated: updateLink,
      unmounted: unbindLink,
    })
    app.directive('link-active', { beforeMount: markBearer, updated: markBearer })
    Object.defineProperties(app.config.globalProperties, {
      $router: { value: router, enumerable: true },
      $route: { get: () => route.value, enumerable: true },
    })
    app.mixin({
      beforeCreate(this: Vue.ComponentPublicInstance): void {
        defineOn(this.$, '$loadingRouteData', () => !!seats.get(this)?.isLoading.value)
      },
      created(this: Vue.ComponentPublicInstance): void {
        if (this.$.parent) return
        router.app = this
        journeys.start()
      },
      unmounted(this: Vue.ComponentPublicInstance): void {
        if (!this.$.parent) journeys.end()
      },
    })
  }

  return {
    shallowRef,
    install,
    nextTick: (callback) => void vue.nextTick(callback),
    mount: (App, container, { router }) => void vue.createApp(App).use(router).mount(container),
  }
}
