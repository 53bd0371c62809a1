/**
 * `pageCache` on Vue 3, through the `include` of `<keep-alive>`. That goes by name, so each kept page
 * renders a copy of its component under a name that `include` takes. To evict the page, the copy
 * loses that name and `include` is handed over anew.
 */
import { warn } from '@switchyard/core/diagnostics/report'
import { toArray } from '@switchyard/core/values'
import { getCurrentInstance } from 'vue'
import type { App, ComponentOptions, ComponentPublicInstance, VNode } from 'vue'
import type { Binding } from '../../runtime/binding'
import type { Driver } from './index'
import type { Entry } from './store'
import type { Lease, Tenant, Tenants } from './tenants'
import type { Keeper } from '../../runtime/view/keeper'
import {
  defineOn,
  isKeepAlive,
  isUnmounted,
  nameOf,
  setProps,
  type Instance,
} from '../../adapters/vue3/internals'
import { visitNodes, withProps } from '../../adapters/vue3/nodes'

declare const __VUE_OPTIONS_API__: boolean | undefined

const KEPT = '(kept)'

export function createDriver(tenants: Tenants, binding: Binding): Driver {
  /** By a hook on the page's node: a prop is all that survives Vue's copying of nodes. */
  const leases = new WeakMap<object, Lease>()
  const living = new WeakMap<Instance, Tenant>()
  const copies = new WeakMap<Entry, Record<string, ComponentOptions>>()
  const reloaded = new WeakMap<object, { reloads: number; type: object }>()
  /** By level. A new object each time that a page must go. */
  const includes: { stamp: number; include: RegExp }[] = []
  const ownIncludes = new WeakSet<RegExp>()

  function leaseOf(node: VNode | undefined): Lease | undefined {
    return leases.get(
      toArray<object>(node?.props?.onVnodeBeforeMount).find((hook) => leases.has(hook))!,
    )
  }

  /**
   * Whether each entry gets an instance of its own here. A functional page does not, nor one whose
   * `<keep-alive>` is inside a component of the app, so those must follow the route.
   */
  function isWrapped({ parent, type }: Instance): boolean {
    return typeof type === 'object' && ownIncludes.has(parent!.props.include as RegExp)
  }

  function tenantOf(instance: Instance | null): Tenant | undefined {
    for (; instance; instance = instance.parent) {
      const lease = leaseOf(instance.vnode)
      if (!lease) continue
      if (!living.has(instance)) {
        living.set(instance, tenants.moveIn(lease, isWrapped(instance), tenantOf(instance.parent)))
      }
      return living.get(instance)
    }
  }

  function onVnodeUnmounted({ component }: VNode): void {
    const tenant = living.get(component!)
    if (tenant && isUnmounted(component!)) tenants.moveOut(tenant)
  }

  function includeFor(level: number): RegExp {
    const stamp = tenants.store.changesAt(level).value
    if (includes[level]?.stamp !== stamp) includes[level] = { stamp, include: /\(kept\)$/ }
    ownIncludes.add(includes[level].include)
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
        setProps(node, { include, exclude: undefined })
        visitNodes(node.children, keep)
      })
    },
    routeOf: (instance) => tenantOf(instance)?.route,
  }

  // Outside a render, a global property cannot tell which instance reads it. So for computed
  // properties and watchers, each instance in a page gets its own.
  const ownRoute = {
    beforeCreate(this: ComponentPublicInstance): void {
      const route = keeper.routeOf(this.$)
      if (route) defineOn(this.$, '$route', () => route.value)
    },
  }
  binding.onApp.add((host) => {
    // The migration build has a root instance in the place of an app.
    const app = (host as ComponentPublicInstance).$?.appContext.app ?? (host as App)
    if (typeof __VUE_OPTIONS_API__ === 'undefined' || __VUE_OPTIONS_API__)
      return app.mixin(ownRoute)
    // Without the Options API there are no mixins, and only templates read `$route`.
    const get = (): unknown => (tenantOf(getCurrentInstance()) ?? binding.scope).route.value
    return Object.defineProperty(app.config.globalProperties, '$route', { get })
  })

  return {
    ...keeper,
    discard(entry: Entry): void {
      for (const copy of Object.values(copies.get(entry) ?? {})) copy.name = '(evicted)'
    },
  }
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
