/** Follows the living page instances, and gives each the last route that was its own. */
import { warn } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import type { ShallowRef } from '../../runtime/adapter'
import type { Binding } from '../../runtime/binding'
import { isBehind, touch, type Scope } from '../../runtime/scope'
import { pageAt, type Page } from '../../runtime/view/page'
import { declaredPolicy, type Policy } from './policy'
import { createStore, type Entry, type Store } from './store'

/** What a view's render has settled for its page. */
export interface Lease {
  page: Page
  route: Route
  entry: Entry | undefined
  /** Changes when a page that is not kept must mount afresh. */
  reloads: number
}

/** A living page instance. */
export interface Tenant {
  readonly lease: Lease
  readonly isWrapped: boolean
  /** The page that this one is inside. */
  readonly outer: Tenant | undefined
  readonly route: ShallowRef<Route>
  current: Route
}

/** The part of the cache that a version of Vue works with. */
export interface Tenants {
  readonly store: Store
  readonly all: Set<Tenant>
  /** For a view's render. Nothing, if the page has been evicted while its view is put away. */
  lease(page: Page, route: Route, scope: Scope): Lease | undefined
  moveIn(lease: Lease, isWrapped: boolean, outer: Tenant | undefined): Tenant
  moveOut(tenant: Tenant): void
}

export function createTenants(
  binding: Binding,
  fallback: Policy,
  max: number,
  onDrop: (entry: Entry) => void,
): Tenants {
  const { core, adapter } = binding
  const all = new Set<Tenant>()
  const some = (test: (tenant: Tenant) => unknown): boolean => [...all].some(test)
  const isCached = (entry: Entry): boolean =>
    some(({ lease, isWrapped }) => isWrapped && lease.entry === entry)

  const store = createStore(binding, {
    fallback,
    max,
    onDrop,
    isUnwrapped: ({ components }, level) =>
      some(({ lease: { entry, page } }) => {
        return entry?.isVoid && page.level === level && components![page.view] === page.component
      }),
  })

  function entryAt(route: Route, level: number): Entry | undefined {
    const entry = store.entriesAt(route)[level]
    return entry?.isVoid ? undefined : entry
  }

  function isHome({ lease: { page, entry }, isWrapped }: Tenant, route: Route): boolean {
    return (
      pageAt(route, page.level, page.view)?.component === page.component &&
      (!isWrapped || entryAt(route, page.level) === entry)
    )
  }

  let { route: arrived, position } = core
  // Before the binding's own hook, so that the first watcher of the route finds the cache in step.
  core.hooks.change.list = [follow, ...core.hooks.change.list]

  function follow(): void {
    const isSameRoute = arrived === core.route
    if (isSameRoute && position === core.position) return
    ;({ route: arrived, position } = core)
    // Classic back or forward between two entries with one URL is no navigation, and wakes no view.
    store.arrive(isSameRoute ? 'pop' : core.navigation.type)
    if (isSameRoute) arrived.matched.forEach((_, level) => touch(store.changesAt(level)))
    // A set keeps the order of insertion, so outer pages come first.
    all.forEach(refresh)
  }

  function refresh(tenant: Tenant): void {
    const route = tenant.outer?.current ?? arrived
    if (isHome(tenant, route)) tenant.route.value = tenant.current = route
  }

  /** Once all of an entry's views have rendered, it is clear whether any of them can keep it. */
  function checkWrapped({ entry, page: { record } }: Lease): void {
    if (!entry || entry.isVoid || entry.isDropped || isCached(entry)) return
    if (__DEV__ && declaredPolicy(record)) warn('NO_KEEP_ALIVE', record.path)
    entry.isVoid = true
    store.evict((other) => other === entry)
  }

  return {
    store,
    all,
    lease(page: Page, route: Route, scope: Scope): Lease | undefined {
      void store.changesAt(page.level).value
      const entry = entryAt(route, page.level)
      // Another route of the same record may have another key.
      if (typeof (declaredPolicy(page.record) ?? fallback) !== 'boolean') void scope.route.value
      if (entry?.isDropped && isBehind(scope)) return void scope.route.value
      const reloads = store.reloadsAt(page.level)
      return { page, route, entry: entry?.isDropped ? undefined : entry, reloads }
    },
    moveIn(lease: Lease, isWrapped: boolean, outer: Tenant | undefined): Tenant {
      const { route } = lease
      const tenant: Tenant = {
        lease,
        isWrapped,
        outer,
        route: adapter.shallowRef(route),
        current: route,
      }
      all.add(tenant)
      // An `out-in` transition mounts a page some time after its view has rendered.
      refresh(tenant)
      if (!isWrapped) adapter.nextTick(() => checkWrapped(lease))
      return tenant
    },
    moveOut(tenant: Tenant): void {
      const { entry } = tenant.lease
      if (!all.delete(tenant) || !entry || isCached(entry)) return
      // It went with its parent, or by the `max` of its `<keep-alive>`.
      if (entryAt(arrived, entry.level) !== entry) store.evict((other) => other === entry)
    },
  }
}
