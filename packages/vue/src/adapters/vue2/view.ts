/**
 * On Vue 2 the view is a functional component. Its page takes its place in the tree, so
 * `<keep-alive>`, `<transition>`, `ref` and directives meet the page itself.
 */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import type { ShallowRef } from '../../runtime/adapter'
import { bindingOf } from '../../runtime/binding'
import { routerViewLocationKey, viewDepthKey } from '../../runtime/keys'
import { isOutdated, routeForLevel, type Scope } from '../../runtime/scope'
import { renderIfScoped } from '../../runtime/slots'
import {
  levelAt,
  pageAt,
  warnOfCacheProps,
  withPageProps,
  withRouteAttribute,
  type Page,
} from '../../runtime/view/page'
import { viewProps, type ViewProps } from '../../runtime/view/props'
import { ownerOf } from './functional-page'
import { providedTo, takesProps } from './internals'
import { outerPageOf, renderPage } from './pages'
import { scopeOf } from './scopes'
import type { CreateElement, FunctionalContext, Instance, VNode, VNodeData } from './types'

const lastKeys = /* @__PURE__ */ new WeakMap<Instance, Record<string, unknown>>()

/** A key made from `$route` changes while the owner is deactivated. Its page must not. */
function steadyKey(owner: Instance, scope: Scope, view: string, key: unknown): unknown {
  if (!lastKeys.has(owner)) lastKeys.set(owner, {})
  const keys = lastKeys.get(owner)!
  if (!isOutdated(scope)) return (keys[view] = key)
  void scope.route.value
  return keys[view]
}

interface Place {
  level: number
  /** The route that the view shows in place of the router's, if any. */
  pinned: Route | undefined
  givenDepth: unknown
}

function placeOf(parent: Instance, owner: Instance): Place {
  // The views of Vue 2 provide nothing, so a depth is the app's own. It is meant for the next view.
  const depth = providedTo<number | ShallowRef<number>>(owner, viewDepthKey)
  const around = outerPageOf(parent)
  const outer = depth === undefined || depth === around?.givenDepth ? around : undefined
  const location = providedTo<ShallowRef<Route>>(owner, routerViewLocationKey)
  const isOwnLocation = !location || location === bindingOf(owner.$router)?.scope.route
  const pinned = outer?.pinned.value ?? (isOwnLocation ? undefined : location.value)
  const first =
    depth && levelAt(pinned ?? owner.$route!, (depth as ShallowRef<number>).value ?? depth)
  return { level: outer ? outer.level + 1 : (first ?? 0), pinned, givenDepth: depth }
}

/** In the slot form, the page gets what is on the view as well as what is on its `<component>`. */
function mergeData(view: VNodeData, own: VNodeData): VNodeData {
  return {
    ...own,
    attrs: { ...view.attrs, ...own.attrs },
    on: { ...view.on, ...own.on },
    class: [view.staticClass, view.class, own.class],
    style: [view.staticStyle, view.style, own.style].flat(),
  }
}

function render(h: CreateElement, context: FunctionalContext<ViewProps>): VNode | VNode[] | void {
  const { props, data, children, parent } = context
  const owner = ownerOf(parent)
  const scope = scopeOf(owner)
  const binding = bindingOf(owner.$router)
  const rules = binding?.api.view ?? {}
  const { level, pinned: inherited, givenDepth } = placeOf(parent, owner)
  const pinned = (!rules.passesRoute && props.route) || inherited
  if (!scope && !pinned) throw routerError('NO_ROUTER', '<router-view>')
  if (__DEV__) warnOfCacheProps(data.attrs)

  const route = pinned ?? routeForLevel(scope!, level)
  // Under vue-router 3, every navigation renders the template that holds a view.
  if (binding?.router.options.strictCompat) void scope!.route.value
  const page = pageAt(route, level, props.name)
  const attrs = withRouteAttribute(data.attrs, props.route, rules)

  function show(pageData: VNodeData, content?: VNode[]): VNode {
    if (!page) return h()
    const given = { ...withPageProps(page, pageData.attrs, rules), key: pageData.key }
    const toNode = (final: Page): VNode =>
      renderPage(owner, { ...final, isPinned: !!pinned, givenDepth }, rules, pageData, content)
    const plugins = binding?.render
    return (
      (plugins ? plugins.page(given, pinned ? undefined : scope, toNode) : toNode(given)) ?? h()
    )
  }

  const slot = data.scopedSlots?.default
  if (slot && takesProps(slot)) {
    const slotProps = {
      Component: page && {
        functional: true,
        render(_: CreateElement, inner: FunctionalContext<unknown>): VNode {
          return show(mergeData({ ...data, attrs }, inner.data), inner.children)
        },
      },
      get route(): Route {
        return pinned ?? scope!.route.value
      },
    }
    const own = rules.passesSlots ? renderIfScoped(slot, slotProps) : { nodes: slot(slotProps) }
    if (own) return own.nodes
  }
  const key = scope?.parent ? steadyKey(owner, scope, props.name, data.key) : data.key
  return show({ ...data, attrs, key }, children)
}

export const RouterView = { name: 'RouterView', functional: true, props: viewProps, render }
