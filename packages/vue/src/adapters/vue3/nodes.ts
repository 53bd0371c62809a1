import { isObject } from '@switchyard/core/values'
import { h, type SetupContext, type VNode } from 'vue'
import { contentOf, isNode } from './internals'

/** A copy of a node with more props. Vue 2.7 has no `cloneVNode` to import, but `h` does the same. */
export function withProps(node: VNode, props: object | null): VNode {
  return h(node, props as Record<string, unknown>)
}

/** The nodes, with each fragment replaced by its children. */
export function flatten(nodes: unknown): VNode[] {
  return [nodes]
    .flat(Infinity)
    .filter((node): node is VNode => !!(node as VNode | undefined)?.type)
    .flatMap((node) =>
      typeof node.type === 'symbol' && Array.isArray(node.children) ? flatten(node.children) : node,
    )
}

/**
 * Visits each node of a tree. A default slot renders later, so its nodes are visited then. The proxy
 * keeps the marks that Vue's compiler puts on a slot.
 */
export function visitNodes(tree: unknown, visit: (node: VNode) => void): void {
  const slots = tree as { default?: (...given: unknown[]) => unknown }
  if (Array.isArray(tree)) for (const node of tree) visitNodes(node, visit)
  else if (!isObject(tree)) return
  else if (isNode(tree)) {
    visit(tree)
    visitNodes(contentOf(tree), visit)
  } else if (typeof slots.default === 'function') {
    slots.default = new Proxy(slots.default, {
      apply(slot, _, given): unknown {
        const nodes = slot(...given)
        visitNodes(nodes, visit)
        return nodes
      },
    })
  }
}

/** The migration build takes `.native` off a listener in `attrs`, but a Vue 2 page needs it. */
export function withNativeListeners(attrs: SetupContext['attrs'], { props }: VNode): typeof attrs {
  for (const name in props) {
    if (name in attrs || !/^on.+Native$/.test(name)) continue
    const plain = name.slice(0, -'Native'.length)
    attrs = { ...attrs, [plain]: props[plain], [name]: props[name] }
  }
  return attrs
}
