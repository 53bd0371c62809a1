/** Makes the nodes of a view's pages, and follows their instances. */
import { h, type Component, type VNode } from 'vue'
import { claimInstance, releaseInstance, runEnterCallbacks } from '../../runtime/view/instances'
import { type Page, type ViewRules } from '../../runtime/view/page'
import { exposedBy, isUnmounted, type Instance } from './internals'
import { withProps } from './nodes'

export interface PageRenderer {
  /** The active instance. */
  instance: Record<PropertyKey, unknown> | null
  render(page: Page, slots?: unknown): VNode
}

export function createPageRenderer(rules: ViewRules): PageRenderer {
  const renderer: PageRenderer = {
    instance: null,
    render(page, slots) {
      // Vue calls this after each patch of the page, and with `null` when it leaves.
      function ref(instance: PageRenderer['instance']): void {
        renderer.instance = instance
        // A functional component has no instance, and gives its element.
        if (!instance || instance instanceof Node) return
        claimInstance(page, instance)
        if (rules.entersBeforeMount || (instance.$ as Instance | undefined)?.isMounted) enter()
      }
      function enter(): void {
        if (renderer.instance) runEnterCallbacks(page, renderer.instance)
      }
      const props = page.key === undefined ? page.props : { ...page.props, key: page.key }
      const node = h(page.component as Component, props, slots as undefined)
      return withProps(node, { ref, onVnodeMounted: enter, onVnodeUnmounted })
    },
  }
  return renderer
}

function onVnodeUnmounted({ component }: VNode): void {
  const exposed = component && isUnmounted(component) && exposedBy(component)
  if (exposed) releaseInstance(exposed)
}
