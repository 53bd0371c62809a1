import { h, type VNode } from 'vue'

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
