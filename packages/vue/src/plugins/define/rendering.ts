/** Runs the plugins' hooks for the views and components of one router. */
import type { App, ComponentPublicInstance } from 'vue'
import { defineOn } from '../../adapters/vue3/internals'
import type { Binding } from '../../runtime/binding'
import type { RenderHooks } from '../../runtime/plugin'
import { isOutdated, type Scope } from '../../runtime/scope'
import type { Page } from '../../runtime/view/page'
import type { PluginPage } from '../../types/plugin'

declare const __VUE_OPTIONS_API__: boolean | undefined

interface Rendering extends RenderHooks {
  pageHooks: ((page: PluginPage) => unknown)[]
  nodeHooks: RenderHooks['viewNodes'][]
  routeFinders: RenderHooks['routeOf'][]
}

/** Made when a plugin first asks, so that other routers' views do no work for it. */
export function renderingOf(binding: Binding): Rendering {
  return (binding.render ??= createRendering(binding)) as Rendering
}

function createRendering(binding: Binding): Rendering {
  const rendering: Rendering = {
    pageHooks: [],
    nodeHooks: [],
    routeFinders: [],
    page<Node>(given: Page, scope: Scope | undefined, render: (page: Page) => Node) {
      const edits: ((node: Node) => unknown)[] = []
      const { level: depth, ...rest } = given
      const page: PluginPage = {
        key: undefined,
        ...rest,
        depth,
        isPinned: !scope,
        isActive: !scope || !isOutdated(scope),
        followRoute: () => void scope?.route.value,
        editNode: (edit) => edits.push(edit),
      }
      for (const hook of rendering.pageHooks) hook(page)
      const { component, props, key } = page
      if (!component) return
      const node = render({ ...given, component, props, key })
      return edits.reduce((edited, edit) => (edit(edited) ?? edited) as Node, node)
    },
    viewNodes: (nodes, depth) => rendering.nodeHooks.forEach((hook) => hook(nodes, depth)),
    routeOf(instance) {
      for (const find of rendering.routeFinders) {
        const route = find(instance)
        if (route) return route
      }
    },
  }
  binding.onApp.add((host) => {
    // The migration build has a root instance in the place of an app. Vue 2's has neither.
    const app = (host as ComponentPublicInstance).$?.appContext?.app ?? (host as App)
    if (app.config?.globalProperties && rendering.routeFinders.length) giveOwnRoutes(app, binding)
  })
  return rendering
}

/** On Vue 3 `$route` is a global property, which outside a render cannot tell who reads it. */
function giveOwnRoutes(app: App, { render, adapter, scope }: Binding): void {
  if (typeof __VUE_OPTIONS_API__ === 'undefined' || __VUE_OPTIONS_API__) {
    app.mixin({
      beforeCreate(this: ComponentPublicInstance): void {
        const route = render!.routeOf(this.$)
        if (route) defineOn(this.$, '$route', () => route.value)
      },
    })
    return
  }
  // Without the Options API there are no mixins, and only templates read `$route`.
  function get(): unknown {
    const instance = adapter.currentInstance!()
    return ((instance && render!.routeOf(instance)) || scope.route).value
  }
  Object.defineProperty(app.config.globalProperties, '$route', { get })
}
