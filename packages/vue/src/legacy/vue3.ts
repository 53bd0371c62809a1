/** The 0.7 API on Vue 3. It is handed Vue, because it must not import from it by name. */
import type * as Vue from 'vue'
import type { LegacyAdapter } from './adapter'
import type { LegacyBinding } from './binding'
import { bindLink, markClassTarget, unbindLink, updateLink } from './link'
import { activate, pageWithin, instanceStates, type Instance, type Page } from './pages'
import { viewProps, wrappersOf, type ViewProps } from './view'
import { defineOn, hideWhile } from '../adapters/vue3/internals'

export function createAdapter(vue: typeof Vue): LegacyAdapter {
  const { h, shallowRef } = vue

  function renderPage(page: Page, props: object): Vue.VNode {
    const instanceOf = ({ component }: Vue.VNode): Instance | null => component!.proxy
    function enter(node: Vue.VNode): void {
      const vm = instanceOf(node)
      if (vm) activate(page, vm, shallowRef)
    }
    function onVnodeBeforeMount(node: Vue.VNode): void {
      enter(node)
      const state = instanceStates.get(instanceOf(node)!)
      if (state) hideWhile(node.component!, () => state.isHidden.value)
    }
    // An instance may also come out of a cache, or go straight on to serve the next page.
    const hooks = { onVnodeBeforeMount, onVnodeMounted: enter, onVnodeUpdated: enter }
    return h(page.component, { ...props, ...hooks })
  }

  /** Functional, so that a page's `$parent` is the component that holds the view. */
  function createView(binding: LegacyBinding): object {
    function RouterView(props: ViewProps, { attrs }: Vue.SetupContext): Vue.VNode | null {
      let owner = vue.getCurrentInstance()
      while (owner && !owner.proxy) owner = owner.parent
      const page = pageWithin(owner?.proxy, binding.root)
      const { isKept, key, transition } = wrappersOf(props, page, binding)
      const inner = page ? renderPage(page, { ...attrs, key }) : null
      const node = isKept ? h(vue.KeepAlive, null, [inner]) : inner
      return transition ? h(vue.Transition, transition, () => node) : node
    }
    return Object.assign(RouterView, { props: viewProps, inheritAttrs: false })
  }

  function install(app: Vue.App, binding?: LegacyBinding): void {
    // `app.use(VueRouter)` is Vue 2's way, and has nothing to do here.
    if (!binding) return
    const { router, route } = binding
    app.component('RouterView', createView(binding))
    app.directive('link', {
      mounted: (element, { value }) => bindLink(element, binding, value),
      updated: updateLink,
      unmounted: unbindLink,
    })
    app.directive('link-active', { beforeMount: markClassTarget, updated: markClassTarget })
    Object.defineProperties(app.config.globalProperties, {
      $router: { value: router, enumerable: true },
      $route: { get: () => route.value, enumerable: true },
    })
    app.mixin({
      beforeCreate(this: Vue.ComponentPublicInstance): void {
        defineOn(this.$, '$loadingRouteData', () => !!instanceStates.get(this)?.isLoading.value)
      },
      created(this: Vue.ComponentPublicInstance): void {
        if (this.$.parent) return
        router.app = this
        binding.start()
      },
      unmounted(this: Vue.ComponentPublicInstance): void {
        if (!this.$.parent) binding.end()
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
