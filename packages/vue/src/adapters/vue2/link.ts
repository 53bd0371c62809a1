import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import { toArray } from '@switchyard/core/values'
import { bindingOf } from '../../runtime/binding'
import { routeLocationKey, routerKey } from '../../runtime/keys'
import { noteLink } from '../../runtime/link/inspected'
import { attributesOf, classesOf, listenersOf, readLink } from '../../runtime/link/link'
import type { Link } from '../../runtime/link/link'
import { classicLinkProps, linkProps, type LinkProps } from '../../runtime/link/props'
import type { LinkComponent, LinkRules } from '../../runtime/link/rules'
import { isOutdated, liveRoutes, type Scope } from '../../runtime/scope'
import { copyNode, hasOnlyScopedSlots, nodeOf, providedTo } from './internals'
import { scopeOf } from './scopes'
import type { CreateElement, Instance, VNode } from './types'

interface LinkInstance extends Instance {
  $options: Instance['$options'] & { rules?: LinkRules }
  $props: LinkProps
  link: Link
  scope: Scope | undefined
  /** A route that the app or a test provides, in place of the router's. */
  givenRoute: Route | undefined
  /** The slot's nodes, as last rendered. */
  shown: VNode[] | undefined
}

export const RouterLink: LinkComponent & Record<string, unknown> = {
  name: 'RouterLink',
  // A constructor is made once, so it needs the props of both APIs from the start.
  props: /* @__PURE__ */ Object.assign({}, linkProps, classicLinkProps),
  created(this: LinkInstance): void {
    const router = providedTo<object>(this, routerKey) ?? this.$router
    if (!router) throw routerError('NO_ROUTER', '<router-link>')
    const binding = bindingOf(router)
    const rules = (binding ?? bindingOf(this.$router))?.api.link ?? this.$options.rules!
    this.link = { router, rules, props: this.$props }
    if (__DEV__) noteLink(this, () => this.link.state)
    const provided = providedTo<Route>(this, routeLocationKey)
    const isOwn = binding && provided === liveRoutes.get(binding.scope.route)
    this.givenRoute = isOwn ? undefined : provided
    this.scope = this.givenRoute || !binding ? undefined : scopeOf(this)
  },
  // Not in `created`: on the server, nothing would ever take the link out again.
  beforeMount(this: LinkInstance): void {
    const update = this.$forceUpdate.bind(this)
    if (this.link) this.link.render = update
    // Whenever the template around it renders, Vue 2 forces a component with children to follow.
    this.$forceUpdate = (): void => {
      if (nodeOf(this)?.data?.scopedSlots || !looksAlike(this.shown, this.$slots.default)) update()
    }
  },
  destroyed(this: LinkInstance): void {
    this.scope?.links.leave(this.link)
  },
  render,
}

function render(this: LinkInstance, h: CreateElement): VNode {
  const { link, scope, $scopedSlots: slots } = this
  if (!link) return h()
  const { rules, props } = link
  if (link.render) scope?.links.enter(link)
  const isInactive = scope && isOutdated(scope)
  const state = readLink(link, scope && !isInactive ? scope.current : trackRoute(this), isInactive)
  this.shown = this.$slots.default

  const isScoped = hasOnlyScopedSlots(this)
  const nodes = slots.default?.(state)
  if (props.custom || (rules.options && isScoped && nodes)) {
    if (!nodes?.length) return h()
    return nodes.length === 1 ? nodes[0] : h('span', {}, nodes)
  }

  const tag = rules.options ? props.tag : 'a'
  const data = { class: classesOf(link) }
  const anchorData = { on: listenersOf(link), attrs: attributesOf(link) }
  if (tag === 'a') return h(tag, { ...data, ...anchorData }, nodes)
  const children = withAnchor(nodes, anchorData)
  return children ? h(tag, data, children) : h(tag, { ...data, on: anchorData.on }, nodes)
}

/** Whether two lists of nodes are sure to give the same HTML. Any that has data may not. */
function looksAlike(before: VNode[] = [], after: VNode[] = []): boolean {
  return (
    before.length === after.length &&
    before.every((node, at) => {
      const { tag, text, data, children, isComment } = after[at]
      return (
        !data &&
        !node.data &&
        tag === node.tag &&
        text === node.text &&
        isComment === node.isComment &&
        looksAlike(node.children, children)
      )
    })
  )
}

/** Depends on the route itself, so that the link renders again when its page is activated. */
function trackRoute(vm: LinkInstance): Route {
  return vm.scope?.route.value ?? vm.givenRoute ?? vm.$route!
}

interface AnchorData {
  on: Record<string, unknown>
  attrs: Record<string, unknown>
}

/** A copy of the nodes in which the first `<a>` is the link. The slot's own nodes outlive a render. */
function withAnchor(nodes: VNode[] | undefined, anchor: AnchorData): VNode[] | undefined {
  for (const [at, node] of (nodes ?? []).entries()) {
    const children = node.tag === 'a' ? node.children : withAnchor(node.children, anchor)
    if (node.tag !== 'a' && !children) continue
    const copy = copyNode(node)
    copy.children = children
    if (node.tag === 'a') {
      const on = { ...node.data?.on }
      for (const name in anchor.on) on[name] = [...toArray(on[name]), anchor.on[name]]
      copy.data = { ...node.data, on, attrs: { ...node.data?.attrs, ...anchor.attrs } }
    }
    return nodes!.map((other, index) => (index === at ? copy : other))
  }
}
