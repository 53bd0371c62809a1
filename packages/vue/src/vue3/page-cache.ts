/**
 * `pageCache` on Vue 3, through the `include` of `<keep-alive>`. That goes by name, so each kept page
 * renders a copy of its component under a name that `include` takes. To evict the page, the copy
 * loses that name and `include` is handed over anew.
 */
import { warn } from '@switchyard/core/diagnostics/report'
import { toArray } from '@switchyard/core/values'
import type { App, ComponentOptions, ComponentPublicInstance, VNode } from 'vue'
import type { Binding } from '../binding'
import type { Driver } from '../plugins/page-cache'
import type { Entry } from '../plugins/page-cache/store'
import type { Lease, Tenant, Tenants } from '../plugins/page-cache/tenants'
import type { Keeper } from '../view/keeper'
import { visitNodes, withProps } from './nodes'
import { isKeepAlive, type Instance } from './scopes'

const KEPT = '(kept)'
/** Vue's patch flag for "compare all props". */
const FULL_PROPS = 16

export function createDriver(tenants: Tenants, binding: Binding): Driver {
  /** By a hook on the page's node: a prop is all that survives Vue's copying of nodes. */
  const leases = new WeakMap<object, Lease>()
  const living = new WeakMap<Instance, Tenant>()
  const copies = new WeakMap<Entry, Record<string, ComponentOptions>>()
  const reloaded = new WeakMap<object, { reloads: number; type: object }>()
  /** By level. A new object each time that a page must go. */
  const includes: { stamp: number; include: RegExp }[] = []

  function leaseOf({ props }: VNode): Lease | undefined {
    return leases.get(toArray<object>(props?.onVnodeBeforeMount).find((hook) => leases.has(hook))!)
  }

  function tenantOf(instance: Instance | null): Tenant | undefined {
    for (; instance; instance = instance.parent) {
      const lease = leaseOf(instance.vnode)
      if (!lease) continue
      if (!living.has(instance)) {
        const isWrapped = isKeepAlive(instance.parent!.type)
        living.set(instance, tenants.moveIn(lease, isWrapped, tenantOf(instance.parent)))
      }
      return living.get(instance)
    }
  }

  /** Vue also calls this for a page that is only put away. */
  function onVnodeUnmounted({ component }: VNode): void {
    const tenant = living.get(component!)
    const { scope } = component as Instance & { scope: { active: boolean } }
    if (tenant && !scope.active) tenants.moveOut(tenant)
  }

  function includeFor(level: number): RegExp {
    const stamp = tenants.store.changesAt(level).value
    if (includes[level]?.stamp !== stamp) includes[level] = { stamp, include: /\(kept\)$/ }
    return includes[level].include
  }

  function keep(node: VNode): void {
    const { entry, page } = leaseOf(node) ?? {}
    if (!entry || typeof node.type !== 'object') return
    if (!copies.has(entry)) copies.set(entry, {})
    node.type = copies.get(entry)![page!.view] ??= keptCopy(node.type as ComponentOptions)
    node.key = node.props!.key = entry.serial
  }

  /** Another type mounts afresh, whatever key the app gives it. */
  function reloadedType(original: object, reloads: number): object {
    if (reloaded.get(original)?.reloads !== reloads) {
      reloaded.set(original, { reloads, type: { ...original } })
    }
    return reloaded.get(original)!.type
  }

  const keeper: Keeper<VNode, Instance> = {
    mark(node, page, route, scope) {
      const lease = tenants.lease(page, route, scope)
      if (!lease) return
      const onVnodeBeforeMount = ({ component }: VNode): unknown => tenantOf(component)
      leases.set(onVnodeBeforeMount, lease)
      if (lease.reloads && !lease.entry && typeof node.type === 'object') {
        node.type = reloadedType(node.type, lease.reloads)
      }
      return withProps(node, { onVnodeBeforeMount, onVnodeUnmounted }) as typeof node
    },
    enclose(nodes, level) {
      const include = includeFor(level)
      visitNodes(nodes, (node) => {
        if (!isKeepAlive(node.type)) return
        const { include: given, exclude } = node.props ?? {}
        if (__DEV__ && (exclude || (given && String(given) !== String(include)))) {
          warn('CACHE_FILTERED')
        }
        node.props = { ...node.props, include, exclude: undefined }
        if (node.patchFlag > 0) node.patchFlag |= FULL_PROPS
        visitNodes(node.children, keep)
      })
    },
    routeOf: (instance) => tenantOf(instance)?.route,
  }

  // A global property cannot tell which instance reads it, so each instance in a page gets its own.
  binding.onApp.add((app) =>
    (app as App).mixin({
      beforeCreate(this: ComponentPublicInstance): void {
        const route = keeper.routeOf(this.$)
        const { ctx } = this.$ as Instance & { ctx: object }
        if (route)
          Object.defineProperty(ctx, '$route', { get: () => route.value, configurable: true })
      },
    }),
  )

  return {
    ...keeper,
    discard(entry: Entry): void {
      for (const copy of Object.values(copies.get(entry) ?? {})) copy.name = '(evicted)'
    },
  }
}

/** The page itself still sees its own name, and can use it to render itself. */
function keptCopy(component: ComponentOptions): ComponentOptions {
  const name = component.name ?? component.__name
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
