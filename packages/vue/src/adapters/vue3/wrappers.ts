/**
 * Makes `<keep-alive>` and `<transition>` around a view work as they do on Vue 2.
 *
 * On Vue 3 those wrappers see the view, which never changes, and not its page. So the view takes
 * over: the wrappers outside it never update again, and it renders the same wrappers inside
 * itself, around their own slot content, with every view in that content replaced by its page.
 */
import { h, onMounted, shallowRef, type Component, type VNode } from 'vue'
import { touch } from '../../runtime/scope'
import { freeze, isKeepAlive, muteActivation, wrapperOf, type Instance } from './internals'
import { flatten } from './nodes'

/** Gives the page for a view's node, and any other node as it is. */
export type Expand = (node: VNode) => VNode | null

/** The wrappers whose only child is the view, from the inside out. On the server there are none. */
export function wrappersAround(view: Instance): Instance[] {
  const wrapper = wrapperOf(view)
  return wrapper ? [wrapper, ...wrappersAround(wrapper)] : []
}

/** For the view's `setup`. Returns its render function. */
export function takeOver(view: Instance, wrappers: Instance[], expand: Expand): () => VNode {
  const outermost = wrappers[wrappers.length - 1]
  const updates = shallowRef(0)

  for (const wrapper of wrappers) freeze(wrapper, () => touch(updates))

  // The page gets the directives, and is activated by the inner `<keep-alive>` alone.
  view.vnode.dirs = null
  muteActivation(view)

  // The outer `<transition>` brings the first page in. From then on its hooks would override the
  // inner one's.
  onMounted(() => {
    for (const { subTree } of [view, ...wrappers]) subTree.transition = null
  })

  return (): VNode => {
    void updates.value
    const { vnode, slots } = outermost
    return rewrap(vnode, () => slots.default?.(), expand)
  }
}

function rewrap({ type, props }: VNode, content: () => unknown, expand: Expand): VNode {
  const children = (): (VNode | null)[] =>
    flatten(content()).map((node) =>
      isKeepAlive(node.type) ? rewrap(node, () => contentOf(node), expand) : expand(node),
    )
  // `mode="out-in"` cannot handle a `<keep-alive>` whose child is a slot function.
  const slots = isKeepAlive(type) ? children() : children
  return h(type as Component, { ...props, ref: undefined }, slots)
}

function contentOf({ children }: VNode): unknown {
  return (children as { default?(): unknown } | null)?.default?.() ?? children
}
