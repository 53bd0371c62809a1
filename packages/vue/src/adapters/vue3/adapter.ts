import { getCurrentInstance, inject, nextTick, shallowRef } from 'vue'
import type { App, ComponentPublicInstance, VNode } from 'vue'
import type { Adapter } from '../../runtime/adapter'
import { attachApp, bindingOf, detachApp, type Binding } from '../../runtime/binding'
import { adoptRules, type LinkRules } from '../../runtime/link/rules'
import { provisionsOf } from '../../runtime/provisions'
import { mixinsOf, type Instance } from './internals'
import { mountedAt, RouterLink } from './link'
import { outerViewKey } from './nesting'
import { withProps } from './nodes'
import { followRoute, scopeOf } from './scopes'
import { RouterView } from './view'

function addToApp(app: App, binding: Binding): void {
  const { router, scope, api } = binding
  const components = { RouterLink: adoptRules(RouterLink, api.link), RouterView }
  for (const [name, component] of Object.entries(components)) {
    // On the migration build `Vue.use` has registered them, and Vue warns of a second time.
    if (app.component(name) !== component) app.component(name, component)
  }
  for (const [key, value] of provisionsOf(binding)) app.provide(key, value)
  Object.defineProperties(app.config.globalProperties, {
    $router: { value: router, enumerable: true, configurable: true, writable: true },
    $route: { get: () => scope.route.value, enumerable: true, configurable: true },
  })
  followRoute(scope)
}

function installOnApp(app: App, binding: Binding): void {
  addToApp(app, binding)
  const { mount, unmount } = app
  app.mount = (...given): ComponentPublicInstance => {
    mountedAt.set(binding, binding.scope.current)
    return mount(...given)
  }
  app.unmount = (): void => {
    unmount()
    detachApp(binding, app)
  }
  attachApp(binding, app)
}

/** On the migration build, a Vue 2 app passes its router to the root instance. */
const migrationMixin = {
  beforeCreate(this: ComponentPublicInstance): void {
    const binding = bindingOf(this.$options.router)
    if (!binding || binding.apps.includes(this)) return
    addToApp(this.$.appContext.app, binding)
    attachApp(binding, this)
  },
  unmounted(this: ComponentPublicInstance): void {
    const binding = bindingOf(this.$options.router)
    if (binding) detachApp(binding, this)
  },
}

function install(host: App, link: LinkRules, binding?: Binding): void {
  if (typeof host !== 'function') return binding && installOnApp(host, binding)
  // The migration build's `Vue.use` passes its constructor.
  const Vue: App = host
  adoptRules(RouterLink, link)
  // Unlike Vue 2's, that `Vue.use` calls a plugin as often as it is given.
  if (Vue.component('RouterView') === RouterView) return
  Vue.mixin(migrationMixin)
  Vue.component('RouterLink', RouterLink)
  Vue.component('RouterView', RouterView)
}

function whenRendered(node: VNode, callback: () => void): VNode {
  return withProps(node, { onVnodeMounted: callback, onVnodeUpdated: callback })
}

export const vue3Adapter: Adapter = {
  shallowRef,
  nextTick: (callback) => void nextTick(callback),
  whenRendered: whenRendered as Adapter['whenRendered'],
  currentInstance: getCurrentInstance,
  placeOf: (instance: Instance | null, root) => ({
    scope: instance ? scopeOf(instance, root) : root,
    pinned: inject(outerViewKey, null)?.pinned,
  }),
  globalMixins: (app) => (app ? mixinsOf(app as App) : []),
  install: install as Adapter['install'],
  unwrapsRefs: true,
}
