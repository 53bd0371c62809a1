/**
 * `pageCache` on Vue 2. Its `<keep-alive>` can only forget by component name, and one component may
 * serve many pages, so this reaches into the cache. Vue 2 is frozen: its insides will not change.
 */
import { warn } from '@switchyard/core/diagnostics/report'
import type { Binding } from '../../runtime/binding'
import type { Driver } from './index'
import type { Lease, Tenant, Tenants } from './tenants'
import type { Keeper } from '../../runtime/view/keeper'
import {
  isDestroyed,
  keepAliveOf,
  nodeOf,
  refuseKeeping,
  removeFromCache,
} from '../../adapters/vue2/internals'
import type { Instance, VNode, VNodeData } from '../../adapters/vue2/types'

/** A lease, with the key that the app gave the page and the one that it has now. */
interface Mark {
  lease: Lease
  owner: unknown
  givenKey: unknown
  key: unknown
}

export function createDriver(tenants: Tenants, { adapter }: Binding): Driver {
  const marks = new WeakMap<VNodeData, Mark>()
  const living = new Map<Instance, Tenant & { mark: Mark }>()

  function tenantOf(vm: Instance | undefined): Tenant | undefined {
    for (; vm && vm !== vm._routerRoot; vm = vm.$parent) {
      const mark = marks.get(nodeOf(vm)?.data as VNodeData)
      if (mark) return living.get(vm) ?? (isDestroyed(vm) ? undefined : moveIn(vm, mark))
    }
  }

  function moveIn(vm: Instance, mark: Mark): Tenant {
    const keepAlive = keepAliveOf(vm)
    if (__DEV__ && (keepAlive?.include || keepAlive?.exclude)) warn('CACHE_FILTERED')
    const tenant = tenants.moveIn(mark.lease, !!keepAlive, tenantOf(vm.$parent))
    living.set(vm, Object.assign(tenant, { mark }))
    vm.$once('hook:destroyed', () => {
      if (keepAlive) removeFromCache(keepAlive, vm)
      tenants.moveOut(tenant)
      // The app's own `destroyed` hooks have run by now, with the page's own route.
      living.delete(vm)
    })
    return tenant
  }

  /** A view learns only from its first page that it has no `<keep-alive>`. That page keeps its key. */
  function keyFor(mark: Mark): unknown {
    const { page, entry, reloads } = mark.lease
    for (const { mark: first, isWrapped } of living.values()) {
      const { page: other, entry: had, reloads: before } = first.lease
      const isSameView = first.owner === mark.owner && other.view === page.view
      const isSamePage = other.component === page.component && first.givenKey === mark.givenKey
      if (had && !isWrapped && isSameView && isSamePage && before === reloads) return first.key
    }
    if (entry) return `${entry.serial} ${page.view}`
    return reloads ? `${reloads} ${String(mark.givenKey ?? page.record.path)}` : mark.givenKey
  }

  const keeper: Keeper<VNode, Instance> = {
    mark(node, page, route, scope) {
      const lease = tenants.lease(page, route, scope)
      if (!lease) return
      // A functional page has no instance to keep.
      const { data } = node
      if (!data?.routerView || !node.componentOptions) return node
      const mark: Mark = { lease, owner: node.context, givenKey: node.key, key: undefined }
      node.key = mark.key = keyFor(mark)
      marks.set(data, mark)
      if (!lease.entry) refuseKeeping(data)
      const { init } = data.hook!
      data.hook!.init = (...given): void => {
        init(...given)
        tenantOf(given[0].componentInstance)
      }
      return node
    },
    routeOf: (vm) => tenantOf(vm)?.route,
  }

  return {
    ...keeper,
    // After the next render, when the page is no longer on show.
    discard: (entry) =>
      adapter.nextTick(() => {
        for (const [vm, { lease, isWrapped }] of living) {
          if (isWrapped && lease.entry === entry) vm.$destroy()
        }
      }),
  }
}
