/**
 * `pageCache` on Vue 3, through the `include` of `<keep-alive>`. That goes by name, so each kept page
 * renders a copy of its component under a name that `include` takes. To evict the page, the copy
 * loses that name and `include` is passed again.
 */
import { warn } from '@switchyard/core/diagnostics/report'
import { noop, toArray } from '@switchyard/core/values'
import type { ComponentOptions, ComponentPublicInstance, VNode } from 'vue'
import type { PluginContext } from '../define'
import type { CacheEntry } from './store'
import type { RenderedPage, PageInstance, PageInstances } from './instances'
import {
  isKeepAlive,
  isUnmounted,
  nameOf,
  onHotReload,
  setProps,
  unmountIfForgotten,
  type Instance,
} from '../../adapters/vue3/internals'
import { visitNodes, withProps } from '../../adapters/vue3/nodes'

const KEPT = '(kept)'

/** What one view of a kept page renders in the place of its component. */
interface Copy {
  original: object
  type: ComponentOptions
  key: string
}

export function keepOnVue3(
  instances: PageInstances,
  context: PluginContext,
): (entry: CacheEntry) => void {
  /** By a hook on the page's node: a prop is all that survives Vue's copying of nodes. */
  const renderedPages = new WeakMap<object, RenderedPage>()
  const byInstance = new WeakMap<Instance, PageInstance>()
  const copies = new WeakMap<CacheEntry, Record<string, Copy>>()
  const reloaded = new WeakMap<object, { reloads: number; type: object }>()
  /** By level. A new object each time that a page must go. */
  const includes: { stamp: number; include: RegExp }[] = []
  const ownIncludes = new WeakSet<RegExp>()
  let copyCount = 0

  function renderedPageOf(node: VNode | undefined): RenderedPage | undefined {
    return renderedPages.get(
      toArray<object>(node?.props?.onVnodeBeforeMount).find((hook) => renderedPages.has(hook))!,
    )
  }

  /**
   * Whether each entry gets an instance of its own here. A functional page does not, nor one whose
   * `<keep-alive>` is inside a component of the app, so those must follow the route.
   */
  function isWrapped({ parent, type }: Instance): boolean {
    return typeof type === 'object' && ownIncludes.has(parent!.props.include as RegExp)
  }

  function pageInstanceOf(instance: Instance | null): PageInstance | undefined {
    for (; instance; instance = instance.parent) {
      const rendered = renderedPageOf(instance.vnode)
      if (!rendered) continue
      if (!byInstance.has(instance)) {
        byInstance.set(
          instance,
          instances.add(rendered, isWrapped(instance), pageInstanceOf(instance.parent)),
        )
      }
      return byInstance.get(instance)
    }
  }

  function onVnodeUnmounted({ component }: VNode): void {
    const pageInstance = byInstance.get(component!)
    if (pageInstance && isUnmounted(component!)) instances.remove(pageInstance)
    else if (pageInstance?.isWrapped && pageInstance.rendered.entry?.isDropped) {
      Promise.resolve(component!).then(unmountIfForgotten)
    }
  }

  function includeFor(level: number): RegExp {
    const stamp = instances.store.changesAt(level).value
    if (includes[level]?.stamp !== stamp) includes[level] = { stamp, include: /\(kept\)$/ }
    ownIncludes.add(includes[level].include)
    return includes[level].include
  }

  function keep(node: VNode): void {
    const { entry, page } = renderedPageOf(node) ?? {}
    if (!entry || typeof node.type !== 'object') return
    const { type, key } = copyFor(entry, page!.view, node.type)
    node.type = type
    node.key = node.props!.key = key
  }

  function copyFor(entry: CacheEntry, view: string, component: object): Copy {
    if (!copies.has(entry)) copies.set(entry, {})
    const byView = copies.get(entry)!
    const old: Copy | undefined = byView[view]
    if (old?.original === component || old?.type === component) return old
    if (old) {
      // A guard or a plugin has replaced the component. This is a render, so the views hear later.
      markEvicted(old)
      Promise.resolve(entry.level).then(instances.store.notify)
    }
    const type = keptCopy(component as ComponentOptions)
    // A hot update overwrites the copy, name and all, and skips deactivated instances.
    if (__DEV__) onHotReload(type, () => instances.store.renew(entry))
    return (byView[view] = { original: component, type, key: `kept-${++copyCount}` })
  }

  /** Another type mounts afresh, whatever key the app gives it. */
  function reloadedType(original: object, reloads: number): object {
    if (reloaded.get(original)?.reloads !== reloads) {
      reloaded.set(original, { reloads, type: { ...original } })
    }
    return reloaded.get(original)!.type
  }

  function markNode(node: VNode, rendered: RenderedPage): VNode {
    const onVnodeBeforeMount = ({ component }: VNode): unknown => pageInstanceOf(component)
    renderedPages.set(onVnodeBeforeMount, rendered)
    if (rendered.reloads && !rendered.entry && typeof node.type === 'object') {
      node.type = reloadedType(node.type, rendered.reloads)
    }
    return withProps(node, { onVnodeBeforeMount, onVnodeUnmounted })
  }

  context.onPage((page) => {
    const rendered = instances.prepare(page)
    if (rendered) page.editNode((node) => (page.isStandIn ? node : markNode(node, rendered)))
  })
  context.onViewNodes((nodes, depth) => {
    const include = includeFor(depth)
    visitNodes(nodes, (node) => {
      if (!isKeepAlive(node.type)) return
      const { include: given, exclude } = node.props ?? {}
      if (__DEV__ && (exclude || (given && String(given) !== String(include)))) {
        warn('CACHE_FILTERED')
      }
      setProps(node, { include, exclude: undefined })
      visitNodes(node.children, keep)
    })
  })
  context.provideRoute((instance) => pageInstanceOf(instance)?.route)

  return (entry) => Object.values(copies.get(entry) ?? {}).forEach(markEvicted)
}

/** `<keep-alive>` never drops a page that has no name, so a hot update must not remove this one. */
function markEvicted({ type }: Copy): void {
  Object.defineProperty(type, 'name', { get: () => '(evicted)', set: noop, enumerable: false })
}

/** The page itself still sees its own name, and can use it to render itself. */
function keptCopy(component: ComponentOptions): ComponentOptions {
  const name = nameOf(component)
  const ownName = {
    beforeCreate(this: ComponentPublicInstance): void {
      this.$options.name = component.name
    },
  }
  return {
    ...component,
    name: `${name ?? 'Page'} ${KEPT}`,
    mixins: [ownName, ...(component.mixins ?? [])],
    components: { ...(name && { [name]: component }), ...component.components },
  }
}
