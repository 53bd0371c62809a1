import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route } from '@switchyard/core/types'
import {
  getCurrentInstance,
  h,
  inject,
  onBeforeMount,
  onMounted,
  onUnmounted,
  shallowRef,
} from 'vue'
import type { SetupContext, VNode } from 'vue'
import { bindingOf, type Binding } from '../../runtime/binding'
import { findRoute, requireRouter } from '../../runtime/inject'
import { noteLink } from '../../runtime/link/inspected'
import { attributesOf, baseOf, classesOf, listenersOf, readLink } from '../../runtime/link/link'
import type { Link } from '../../runtime/link/link'
import { linkProps, type LinkProps } from '../../runtime/link/props'
import type { LinkComponent } from '../../runtime/link/rules'
import { liveRouteOf } from '../../runtime/provisions'
import { catchUp, isOutdated, touch } from '../../runtime/scope'
import { renderIfScoped } from '../../runtime/slots'
import { isHydrating } from './internals'
import { outerViewKey } from './nesting'
import { flatten, withProps } from './nodes'
import { scopeOf } from './scopes'

/** The route that a router's app mounted with, and so the one that the server rendered. */
export const mountedAt = /* @__PURE__ */ new WeakMap<Binding, Route>()

function setup(props: LinkProps, { slots }: SetupContext): () => unknown {
  const router = requireRouter('<router-link>')
  const binding = bindingOf(router)
  const instance = getCurrentInstance()!
  // By its instance, because minifiers cannot drop a component that refers to itself.
  const rules = binding?.api.link ?? (instance.type as LinkComponent).rules!
  const link: Link = { router, rules, props }
  // The same test as in `entries/platform.ts`. Bundlers would not settle it in a shared constant.
  if (
    __DEV__ ||
    (typeof __webpack_require__ !== 'function' &&
      typeof __VUE_PROD_DEVTOOLS__ !== 'undefined' &&
      __VUE_PROD_DEVTOOLS__)
  ) {
    noteLink(instance, () => link.state)
  }
  const view = inject(outerViewKey, null)
  const provided = findRoute()
  // A route that the app or a test provides has no scope to watch it.
  if (!binding || provided !== liveRouteOf(view?.location ?? binding.scope.route)) {
    return () => (readLink(link, { ...(provided ?? START_LOCATION) }), render(link, slots.default))
  }
  const scope = scopeOf(instance, binding.scope)
  const changes = shallowRef(0)

  // Not at once: on the server, nothing would ever take the link out again.
  onBeforeMount(() => (link.render = () => touch(changes)))
  onUnmounted(() => scope.links.leave(link))

  // Hydration leaves the server's attributes as they are. So match them first, and update after.
  let serverRoute = isHydrating(instance) ? mountedAt.get(binding) : undefined
  if (serverRoute === scope.current || serverRoute === START_LOCATION) serverRoute = undefined
  if (serverRoute) onMounted(() => ((serverRoute = undefined), touch(changes)))

  return (): unknown => {
    catchUp(scope)
    void changes.value
    const pinned = view?.pinned.value ?? serverRoute
    const isInactive = isOutdated(scope)
    // An inactive link depends on the route itself, so that it renders again when its page returns.
    const current = pinned ?? (isInactive ? scope.route.value : scope.current)
    // The scope updates only a link that is on the page and follows its route.
    scope.links[link.render && !pinned ? 'enter' : 'leave'](link)
    const base = view?.pinned.value && baseOf(props.to, current, binding.route)
    readLink(link, current, isInactive, base)
    return render(link, slots.default)
  }
}

export const RouterLink: LinkComponent & Record<string, unknown> = {
  name: 'RouterLink',
  compatConfig: { MODE: 3 },
  props: linkProps,
  setup,
}

function render(link: Link, slot: ((state: object) => VNode[]) | undefined): unknown {
  const { rules, props } = link
  const state = link.state!
  const scoped = slot && rules.options && !props.custom && renderIfScoped(slot, state)
  const nodes = scoped ? scoped.nodes : slot?.(state)
  // A lone root takes the link's attributes.
  if (props.custom || scoped) return nodes?.length === 1 ? nodes[0] : nodes

  const tag = rules.options ? props.tag! : 'a'
  const own = { class: classesOf(link) }
  const listeners = listenerProps(link)
  const anchor = Object.assign(attributesOf(link), listeners)
  if (tag === 'a') return h(tag, Object.assign(anchor, own), nodes)
  const children = withAnchor(nodes, anchor)
  return children ? h(tag, own, children) : h(tag, { ...own, ...listeners }, nodes)
}

function listenerProps(link: Link): Record<string, unknown> {
  const listeners = listenersOf(link)
  const props: Record<string, unknown> = {}
  for (const name of Object.keys(listeners)) {
    // A key that is put together has to be looked up anew for each link, so spell out the usual one.
    const key = name === 'click' ? 'onClick' : 'on' + name[0].toUpperCase() + name.slice(1)
    props[key] = listeners[name]
  }
  return props
}

/** A copy of the nodes in which the first `<a>` is the link. */
function withAnchor(children: unknown, anchor: object): VNode[] | undefined {
  const nodes = flatten(children)
  for (const [at, node] of nodes.entries()) {
    const inner = node.type !== 'a' && withAnchor(node.children, anchor)
    if (node.type !== 'a' && !inner) continue
    // Made anew, without the compiler's hints: by those, Vue would not look at what has changed.
    const content = inner || (node.children as VNode[])
    const copy = withProps(h(node.type as string, node.props, content), inner ? null : anchor)
    const { dirs, ref, scopeId } = node
    nodes[at] = Object.assign(copy, { dirs, ref, scopeId })
    return nodes
  }
}
