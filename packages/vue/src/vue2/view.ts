/**
 * On Vue 2 the view is a functional component. Its page takes its place in the tree, so
 * `<keep-alive>`, `<transition>`, `ref` and directives meet the page itself.
 */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import { bindingOf } from '../binding'
import { isBehind, routeForLevel, type Scope } from '../scope'
import { renderIfScoped } from '../slots'
import { claimInstance, runEnterCallbacks } from '../view/instances'
import { mergeProps, pageAt, warnOfCacheProps, type Page, type ViewRules } from '../view/page'
import { scopeOf } from './scopes'
import type { CreateElement, FunctionalContext, Instance, VNode, VNodeData } from './types'

const pages = new WeakMap<VNodeData, Page>()
const lastKeys = new WeakMap<Instance, Record<string, unknown>>()

/** The page that an instance shows, if a view rendered it. */
export function pageOf({ $vnode }: Instance): Page | undefined {
  return $vnode?.data && pages.get($vnode.data)
}

function levelOf(owner: Instance): number {
  for (let at: Instance | undefined = owner; at && at !== owner._routerRoot; at = at.$parent) {
    const page = pageOf(at)
    if (page) return page.level + 1
  }
  return 0
}

/** A key made from `$route` changes while the owner is put away. Its page must not. */
function steadyKey(owner: Instance, scope: Scope, view: string, key: unknown): unknown {
  if (!lastKeys.has(owner)) lastKeys.set(owner, {})
  const keys = lastKeys.get(owner)!
  if (!isBehind(scope)) return (keys[view] = key)
  void scope.route.value
  return keys[view]
}

function renderPage(
  h: CreateElement,
  page: Page,
  route: Route,
  rules: ViewRules,
  given: VNodeData,
  children?: VNode[],
): VNode {
  function adopt({ componentInstance }: VNode): void {
    claimInstance(page, componentInstance!)
    runEnterCallbacks(page, componentInstance!)
  }
  const data: VNodeData = {
    ...given,
    // Vue moves the declared props out of `attrs`.
    attrs: mergeProps(page, route, given.attrs, rules),
    hook: { ...given.hook, init: adopt, prepatch: (_, node) => adopt(node) },
    routerView: true,
    routerViewDepth: page.level,
  }
  pages.set(data, page)
  return h(page.component, data, children)
}

export const RouterView = {
  name: 'RouterView',
  functional: true,
  props: { name: { type: String, default: 'default' } },
  render(_: CreateElement, context: FunctionalContext<{ name: string }>): VNode | VNode[] | void {
    const { props, data, children, parent: owner } = context
    // The owner's, so that named slots reach the page.
    const h = owner.$createElement
    const scope = scopeOf(owner)
    if (!scope) throw routerError('NO_ROUTER', '<router-view>')
    if (__DEV__) warnOfCacheProps(data.attrs)

    const rules = bindingOf(owner._routerRoot._router)!.api.view
    const level = levelOf(owner)
    const route = routeForLevel(scope, level)
    const page = pageAt(route, level, props.name)
    const key = scope.parent ? steadyKey(owner, scope, props.name, data.key) : data.key

    const slot = data.scopedSlots?.default
    if (slot && !slot.proxy) {
      const slotProps = {
        Component: page && {
          functional: true,
          render(_: CreateElement, inner: FunctionalContext<unknown>): VNode {
            const attrs = { ...data.attrs, ...inner.data.attrs }
            return renderPage(h, page, route, rules, { ...inner.data, attrs }, inner.children)
          },
        },
        get route(): Route {
          return scope.route.value
        },
      }
      const own = rules.passesSlots ? renderIfScoped(slot, slotProps) : { nodes: slot(slotProps) }
      if (own) return own.nodes
    }
    return page ? renderPage(h, page, route, rules, { ...data, key }, children) : h()
  },
}
