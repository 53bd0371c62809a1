import { attachApp, bindingOf, detachApp } from '../../runtime/binding'
import { adoptRules, type LinkRules } from '../../runtime/link/rules'
import { releaseInstance } from '../../runtime/view/instances'
import { pluginsOf, provideFrom } from './internals'
import { RouterLink } from './link'
import { adoptPage } from './pages'
import { followParent, openScope, activateScope } from './scopes'
import type { Instance, VueConstructor } from './types'
import { RouterView } from './view'

/** The constructor that `Vue.use` last passed. */
export let installedVue: VueConstructor | undefined

const installed = new WeakSet<VueConstructor>()

const routerMixin = {
  beforeCreate(this: Instance): void {
    const { router } = this.$options
    if (router) adoptRouter(this, router)
    else this._routerRoot = this.$parent?._routerRoot ?? this
    openScope(this)
    // Now, so that a page which navigates from `created` is asked before it is left.
    adoptPage(this)
  },
  created(this: Instance): void {
    followParent(this)
  },
  activated(this: Instance): void {
    activateScope(this)
  },
  destroyed(this: Instance): void {
    releaseInstance(this)
    const binding = bindingOf(this._router)
    if (binding) detachApp(binding, this)
  },
}

function adoptRouter(root: Instance, router: object): void {
  root._routerRoot = root
  root._router = router
  const binding = bindingOf(router)
  if (!binding) return
  Object.defineProperty(root, '_route', { get: () => binding.scope.route.value })
  for (const [key, value] of binding.adapter.provisionsOf?.(binding) ?? []) {
    provideFrom(root, key, value)
  }
  attachApp(binding, root)
}

export function install(Vue: VueConstructor, link: LinkRules): void {
  // `Vue.use` keeps its plugins for ever, and a server passes it a router for each request.
  const plugins = pluginsOf(Vue)
  const earlier = plugins.findIndex(bindingOf)
  if (earlier >= 0) plugins.splice(earlier, 1)

  if (installed.has(Vue)) return
  installed.add((installedVue = Vue))
  Vue.mixin(routerMixin)
  Object.defineProperties(Vue.prototype, {
    $router: {
      get(this: Instance): unknown {
        return this._routerRoot?._router
      },
    },
    $route: {
      get(this: Instance): unknown {
        const root = this._routerRoot
        return bindingOf(root?._router)?.render?.routeOf(this)?.value ?? root?._route
      },
    },
  })
  Vue.component('RouterLink', adoptRules(RouterLink, link))
  Vue.component('RouterView', RouterView)

  // Guards merge as lifecycle hooks do, so that `Vue.extend` keeps those of mixins.
  const merge = Vue.config.optionMergeStrategies
  merge.beforeRouteEnter = merge.beforeRouteUpdate = merge.beforeRouteLeave = merge.created
}
