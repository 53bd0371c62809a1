/** The 0.7 API on Vue 2. */
import { BINDING } from '@switchyard/core/binding-key'
import { routerError } from '@switchyard/core/diagnostics/report'
import type { ShallowRef } from '../runtime/adapter'
import { mergeHooks } from './hooks'
import type { LegacyAdapter } from './adapter'
import type { LegacyBinding } from './binding'
import { bindLink, markClassTarget, unbindLink, updateLink } from './link'
import { activate, pageWithin, instanceStates, type Instance, type Page } from './pages'
import { viewProps, wrappersOf, type ViewProps } from './view'
import { makeReactive, nodeOf } from '../adapters/vue2/internals'
import type {
  CreateElement,
  Instance as Vue2Instance,
  VNode,
  VNodeData,
  VueConstructor,
} from '../adapters/vue2/types'

interface Component extends Instance {
  $root: Component
  $options: { router?: { [BINDING]?: LegacyBinding }; render(h: CreateElement): VNode }
  $createElement: CreateElement
  $mount(container: string | Element): void
}

interface Constructor extends VueConstructor {
  extend(options: object): new (options: object) => Component
  directive(name: string, hooks: object): void
}

/** The constructor that `Vue.use` last passed, or else the imported one. */
let Vue: Constructor

const pages = new WeakMap<object, Page>()
const installed = new WeakSet<Constructor>()

const bindingOf = (vm: Component): LegacyBinding | undefined => vm.$root.$options.router?.[BINDING]

function requireBinding(vm: Component, user: string): LegacyBinding {
  const binding = bindingOf(vm)
  if (!binding) throw routerError('NO_ROUTER', user)
  return binding
}

function shallowRef<T>(value: T): ShallowRef<T> {
  const box = { value }
  makeReactive(Vue, box)
  return box
}

function enter(this: Component): void {
  const page = pages.get(nodeOf(this)?.data ?? this)
  if (page) activate(page, this, shallowRef)
}

const RouterView = {
  name: 'RouterView',
  functional: true,
  props: viewProps,
  render(
    _: CreateElement,
    context: { props: ViewProps; data: VNodeData; parent: Component },
  ): VNode {
    const { props, data, parent } = context
    const h = parent.$createElement
    const binding = requireBinding(parent, '<router-view>')
    const page = pageWithin(parent, binding.root)
    const { isKept, key, transition } = wrappersOf(props, page, binding)
    // In a cache, one instance may go straight on to serve the next page.
    const prepatch = (_: VNode, node: VNode): void =>
      enter.call(node.componentInstance as Vue2Instance & Component)
    const pageData = { ...data, key, hook: { ...data.hook, prepatch } }
    if (page) pages.set(pageData, page)
    let node = page ? h(page.component, pageData) : h()
    if (isKept) node = h('keep-alive', {}, [node])
    return transition ? h('transition', { attrs: transition }, [node]) : node
  },
}

export function createAdapter(importedVue: Constructor): LegacyAdapter {
  Vue = importedVue

  const mixin = {
    created(this: Component): void {
      const binding = this === this.$root && bindingOf(this)
      if (!binding) return
      binding.router.app = this
      binding.start()
    },
    beforeMount(this: Component): void {
      enter.call(this)
      const state = instanceStates.get(this)
      const { render } = this.$options
      if (state) this.$options.render = (h) => (state.isHidden.value ? h() : render.call(this, h))
    },
    activated: enter,
    destroyed(this: Component): void {
      if (this === this.$root) bindingOf(this)?.end()
    },
  }

  function install(given: Constructor): void {
    Vue = given
    if (installed.has(Vue)) return
    installed.add(Vue)
    Vue.mixin(mixin)
    Vue.component('RouterView', RouterView)
    Vue.config.optionMergeStrategies.route = mergeHooks
    Vue.directive('link', {
      inserted(element: Element, { value }: { value: string }, node: { context: Component }): void {
        bindLink(element, requireBinding(node.context, 'v-link'), value)
      },
      update: updateLink,
      unbind: unbindLink,
    })
    Vue.directive('link-active', { bind: markClassTarget, update: markClassTarget })
    const getters = {
      $router: (vm: Component) => bindingOf(vm)?.router,
      $route: (vm: Component) => bindingOf(vm)?.route.value,
      $loadingRouteData: (vm: Component) => !!instanceStates.get(vm)?.isLoading.value,
    }
    for (const [name, read] of Object.entries(getters)) {
      Object.defineProperty(Vue.prototype, name, {
        get(this: Component): unknown {
          return read(this)
        },
      })
    }
  }

  return {
    shallowRef,
    install,
    nextTick: (callback) => Vue.nextTick(callback),
    mount(App, container, { router }): void {
      install(Vue)
      new (Vue.extend(App))({ router }).$mount(container)
    },
  }
}
