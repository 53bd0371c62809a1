/**
 * `pageCache` on Vue 2. Its `<keep-alive>` can only forget by component name, and one component may
 * serve many pages, so this reaches into the cache. Vue 2's internals will not change.
 */
import { warn } from '@switchyard/core/diagnostics/report'
import type { PluginContext } from '../define'
import type { CacheEntry } from './store'
import type { RenderedPage, PageInstance, PageInstances } from './instances'
import {
  isDestroyed,
  keepAliveOf,
  nodeOf,
  refuseKeeping,
  removeFromCache,
} from '../../adapters/vue2/internals'
import type { Instance, VNode, VNodeData } from '../../adapters/vue2/types'

/** A rendered page, with the key that the app gave the page and the one that it has now. */
interface Mark {
  rendered: RenderedPage
  owner: unknown
  givenKey: unknown
  key: unknown
  /** Differs by component, and changes with a hot update of its script. */
  tag: string | undefined
}

export function keepOnVue2(
  instances: PageInstances,
  context: PluginContext,
): (entry: CacheEntry) => void {
  const marks = new WeakMap<VNodeData, Mark>()
  const byInstance = new Map<Instance, PageInstance & { mark: Mark }>()

  function pageInstanceOf(vm: Instance | undefined): PageInstance | undefined {
    for (; vm && vm !== vm._routerRoot; vm = vm.$parent) {
      const mark = marks.get(nodeOf(vm)?.data as VNodeData)
      if (mark) return byInstance.get(vm) ?? (isDestroyed(vm) ? undefined : add(vm, mark))
    }
  }

  function add(vm: Instance, mark: Mark): PageInstance {
    const keepAlive = keepAliveOf(vm)
    if (__DEV__ && (keepAlive?.include || keepAlive?.exclude)) warn('CACHE_FILTERED')
    const pageInstance = instances.add(mark.rendered, !!keepAlive, pageInstanceOf(vm.$parent))
    // The entry's component has been replaced, so nothing will show its old instance again.
    destroy(({ rendered: { entry, page }, owner, tag }) => {
      const isSameView = owner === mark.owner && page.view === mark.rendered.page.view
      return !!entry && entry === mark.rendered.entry && isSameView && tag !== mark.tag
    })
    byInstance.set(vm, Object.assign(pageInstance, { mark }))
    vm.$once('hook:destroyed', () => {
      if (keepAlive) removeFromCache(keepAlive, vm)
      instances.remove(pageInstance)
      // The app's own `destroyed` hooks have run by now, with the page's own route.
      byInstance.delete(vm)
    })
    return pageInstance
  }

  function destroy(test: (mark: Mark) => boolean): void {
    for (const [vm, { mark, isWrapped }] of byInstance) {
      // After the next render, when the page is no longer active.
      if (isWrapped && test(mark)) vm.$nextTick(() => vm.$destroy())
    }
  }

  /** A view learns only from its first page that it has no `<keep-alive>`. That page keeps its key. */
  function keyFor(mark: Mark): unknown {
    const { page, entry, reloads } = mark.rendered
    for (const { mark: first, isWrapped } of byInstance.values()) {
      const { page: other, entry: had, reloads: before } = first.rendered
      const isSameView = first.owner === mark.owner && other.view === page.view
      const isSamePage = other.component === page.component && first.givenKey === mark.givenKey
      if (had && !isWrapped && isSameView && isSamePage && before === reloads) return first.key
    }
    // `<keep-alive>` goes by the key alone, and would give another component the old instance.
    if (entry) return `${entry.serial} ${page.view} ${mark.tag}`
    return reloads ? `${reloads} ${String(mark.givenKey ?? page.record.path)}` : mark.givenKey
  }

  function markNode(node: VNode, rendered: RenderedPage): void {
    // A functional page has no instance to keep.
    const { data } = node
    if (!data?.routerView || !node.componentOptions) return
    const mark: Mark = {
      rendered,
      owner: node.context,
      givenKey: node.key,
      key: undefined,
      tag: node.tag,
    }
    node.key = mark.key = keyFor(mark)
    marks.set(data, mark)
    if (!rendered.entry) refuseKeeping(data)
    const { init } = data.hook!
    data.hook!.init = (...given): void => {
      init(...given)
      pageInstanceOf(given[0].componentInstance)
    }
  }

  context.onPage((page) => {
    const rendered = instances.prepare(page)
    if (rendered) page.editNode((node) => (page.isStandIn ? node : markNode(node, rendered)))
  })
  context.provideRoute((vm) => pageInstanceOf(vm)?.route)

  return (entry) => destroy(({ rendered }) => rendered.entry === entry)
}
