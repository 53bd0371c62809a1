import { routerError } from '@switchyard/core/diagnostics/report'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route } from '@switchyard/core/types'
import { isObject } from '@switchyard/core/values'
import { getCurrentInstance, inject, shallowRef } from 'vue'
import type { SetupContext, Slots, VNode, VNodeProps } from 'vue'
import type { ShallowRef } from '../../runtime/adapter'
import { bindingOf } from '../../runtime/binding'
import { routerKey, routerViewLocationKey } from '../../runtime/keys'
import { createScope, isOutdated, routeForLevel, type Scope } from '../../runtime/scope'
import type { RenderHooks } from '../../runtime/plugin'
import { renderIfScoped } from '../../runtime/slots'
import {
  pageAt,
  warnOfCacheProps,
  withPageProps,
  withRouteAttribute,
  type Page,
  type ViewRules,
} from '../../runtime/view/page'
import { viewProps, type ViewProps } from '../../runtime/view/props'
import { nest, type OuterView } from './nesting'
import { flatten, withNativeListeners, withProps } from './nodes'
import { createPageRenderer, type PageRenderer } from './pages'
import { exposePage } from './view-ref'
import { catchUpInTurn, scopeOf } from './scopes'
import { takeOver, wrappersAround, type Expand } from './wrappers'

interface View extends OuterView {
  scope: Scope
  rules: ViewRules
  pages: PageRenderer
  plugins: RenderHooks | undefined
}

export const RouterView: object = {
  name: 'RouterView',
  // On the migration build, the pages that it renders may be Vue 2's functional components.
  compatConfig: { MODE: 3, COMPONENT_FUNCTIONAL: 'suppress-warning' },
  inheritAttrs: false,
  props: viewProps,
  setup(props: ViewProps, { attrs, slots, expose }: SetupContext): () => unknown {
    const binding = bindingOf(inject(routerKey, null))
    // A test may provide the route to show, and no router.
    if (!binding && !inject(routerViewLocationKey, null)) {
      throw routerError('NO_ROUTER', '<router-view>')
    }
    const root = binding?.scope ?? createScope(shallowRef, START_LOCATION)
    const rules = binding?.api.view ?? {}
    const pages = createPageRenderer(rules)
    exposePage(
      expose,
      pages,
      rules.refersToPage ? { strictCompat: false } : binding?.router.options,
    )

    // A view that is itself a route's component is the page that the wrappers are meant for.
    const instance = getCurrentInstance()!
    // `pages.ts` gives every page this hook.
    const isPage = !!instance.vnode.props?.onVnodeUnmounted
    const wrappers = isPage || slots.default ? [] : wrappersAround(instance)
    const scope = scopeOf(wrappers[wrappers.length - 1] ?? instance, root)
    // Once it has taken over its wrappers, the view's own props no longer change.
    const given = shallowRef(props.route)
    const read = (): Route | undefined => (wrappers.length ? given.value : props.route)
    const place = nest(root.route, () => (rules.passesRoute ? undefined : read()))
    const view: View = { ...place, scope, rules, pages, plugins: binding?.render }
    const draw = wrappers.length
      ? takeOver(instance, wrappers, expander(view, instance.type, given))
      : (): unknown => {
          const own = withNativeListeners(attrs, instance.vnode)
          return render(view, props.name, withRouteAttribute(own, props.route, rules), slots)
        }
    const turn = scope.parent && catchUpInTurn(scope, root)
    return (): unknown => {
      void turn?.value
      const nodes = draw()
      view.plugins?.viewNodes(nodes, view.level)
      return nodes
    }
  },
}

function renderPage(view: View, name: string, attrs: object, slots?: unknown): VNode | undefined {
  if (__DEV__) warnOfCacheProps(attrs)
  const route = view.pinned.value ?? routeForLevel(view.scope, view.level)
  const found = pageAt(route, view.level, name)
  if (!found) return
  const page = withPageProps(found, attrs, view.rules)
  const toNode = (final: Page): VNode => view.pages.render(final, slots)
  const scope = view.pinned.value ? undefined : view.scope
  return view.plugins ? view.plugins.page(page, scope, toNode) : toNode(page)
}

function render(view: View, name: string, attrs: object, slots: Slots): unknown {
  const slot = slots.default
  if (slot) {
    const slotProps = {
      Component: renderPage(view, name, attrs),
      get route(): Route {
        return view.pinned.value ?? view.scope.route.value
      },
    }
    const own = view.rules.passesSlots
      ? renderIfScoped(slot, slotProps, hasSlots)
      : { nodes: slot(slotProps) }
    if (own) return own.nodes.length === 1 ? own.nodes[0] : own.nodes
  }
  const passesSlots = view.rules.passesSlots && Object.keys(slots).length
  return renderPage(view, name, attrs, passesSlots ? { ...slots } : undefined)
}

/** A `<transition>` calls its own slot later, and may read `Component` only then. */
function hasSlots(nodes: VNode[]): boolean {
  return flatten(nodes).some(({ children }) => isObject(children) && !Array.isArray(children))
}

const ids = new WeakMap<object, number>()
let nextId = 0

/**
 * For a view that has taken over its wrappers: turns the views among their children into pages. It
 * is told `viewType`, because minifiers cannot drop code that refers to itself from a Vue 2 bundle.
 */
function expander(view: View, viewType: unknown, given: ShallowRef<Route | undefined>): Expand {
  let lastKey: unknown
  return (node) => {
    if (node.type !== viewType) return node
    const props: Partial<ViewProps> & VNodeProps = { ...node.props, key: undefined, ref: undefined }
    const { name, route, ...rest } = props
    const attrs = withRouteAttribute(rest, (given.value = route), view.rules)
    const page = renderPage(view, name ?? 'default', attrs, node.children ?? undefined)
    if (!page) return null

    // A key made from `$route` changes while the view is deactivated. Its page must not.
    if (isOutdated(view.scope)) void view.scope.route.value
    else lastKey = node.key
    // `<keep-alive>` goes by the key alone, and `v-if` gives all pages of its branch the same one.
    const type = page.type as object
    if (!ids.has(type)) ids.set(type, nextId++)
    const key = `${ids.get(type)} ${String(page.key ?? lastKey)}`
    return Object.assign(withProps(page, { key }), { dirs: node.dirs })
  }
}
