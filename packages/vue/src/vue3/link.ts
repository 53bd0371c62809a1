import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import { getCurrentInstance, h, inject, onBeforeMount, onUnmounted, shallowRef } from 'vue'
import type { SetupContext, VNode } from 'vue'
import { bindingOf } from '../binding'
import { routerKey } from '../keys'
import { attributesOf, classesOf, hasLinkChanged, listenersOf, readLink } from '../link/link'
import type { Link } from '../link/link'
import { linkProps, type LinkProps } from '../link/props'
import type { LinkRules } from '../link/rules'
import { catchUp, isBehind, touch } from '../scope'
import { renderIfScoped } from '../slots'
import { flatten, withProps } from './nodes'
import { scopeOf } from './scopes'

/** @param fallback The rules for a router that brings none: a mock. */
export function createLink(fallback: LinkRules): object {
  return {
    name: 'RouterLink',
    compatConfig: { MODE: 3 },
    props: linkProps,
    setup(props: LinkProps, { slots }: SetupContext): () => unknown {
      const router = inject<object | null>(routerKey, null)
      const binding = bindingOf(router)
      if (!binding) throw routerError('NO_ROUTER', '<router-link>')
      const link: Link = { router: router!, rules: binding.api.link ?? fallback, props }
      const scope = scopeOf(getCurrentInstance()!, binding.scope)
      const look = shallowRef(0)

      function refresh(to: Route, from: Route): void {
        if (hasLinkChanged(link, to, from)) touch(look)
      }
      // Not at once: on the server, nothing would ever take the link out again.
      onBeforeMount(() => scope.links.add(refresh))
      onUnmounted(() => scope.links.delete(refresh))

      return (): unknown => {
        catchUp(scope)
        void look.value
        const isAsleep = isBehind(scope)
        // Asleep, it depends on the route itself, so that it renders again when its page wakes.
        readLink(link, isAsleep ? scope.route.value : scope.current, isAsleep)
        return render(link, slots.default)
      }
    },
  }
}

function render(link: Link, slot: ((state: object) => VNode[]) | undefined): unknown {
  const { rules, props } = link
  const state = link.state!
  const scoped = slot && rules.hasOptions && !props.custom && renderIfScoped(slot, state)
  const nodes = scoped ? scoped.nodes : slot?.(state)
  // A lone root takes the link's attributes.
  if (props.custom || scoped) return nodes?.length === 1 ? nodes[0] : nodes

  const listeners: Record<string, unknown> = {}
  for (const [name, listener] of Object.entries(listenersOf(link))) {
    listeners['on' + name[0].toUpperCase() + name.slice(1)] = listener
  }
  const tag = rules.hasOptions ? props.tag! : 'a'
  const own = { class: classesOf(link) }
  const anchor = { ...attributesOf(link), ...listeners }
  if (tag === 'a') return h(tag, { ...anchor, ...own }, nodes)
  const children = withAnchor(nodes, anchor)
  return children ? h(tag, own, children) : h(tag, { ...own, ...listeners }, nodes)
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
