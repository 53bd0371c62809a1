import { routerError } from '@switchyard/core/diagnostics/report'
import type { RawLocation, Route } from '@switchyard/core/types'
import type { Binding } from '../../runtime/binding'
import type { Keeper } from '../../runtime/view/keeper'
import { checkOptions } from '../shared/options'
import type { Plugin, RouterPlugin } from '../../runtime/plugin'
import { policyRule, type Policy } from './policy'
import type { Entry } from './store'
import { createTenants, type Tenants } from './tenants'

/**
 * What `meta.keepAlive` takes. `true` keeps one instance for the route, `'params'` one for each set
 * of params, `'history'` one for each history entry, and a function one for each key that it gives.
 */
export type KeepAlivePolicy<R> =
  | boolean
  | 'params'
  | 'history'
  | ((route: R) => string | number | boolean | null | undefined | object)

/** The options of `pageCache`. */
export interface PageCacheOptions<R> {
  /** For routes without `meta.keepAlive`. `false` by default. */
  default?: KeepAlivePolicy<R>
  /** How many pages are kept before the least recently used goes. 50 by default. */
  max?: number
}

/** A kept page. */
export interface PageCacheEntry<R> {
  /** Unique, and the same for as long as the page is listed. */
  readonly key: string
  /** The route that the page last showed. */
  readonly route: R
  /** How many views stand around the page's own. */
  readonly depth: number
}

/** What `pageCache` gives: the plugin, and the handle on its cache. */
export interface PageCache<R, L> extends RouterPlugin {
  /** The kept pages, in the order in which they were opened. Reactive. */
  readonly entries: readonly PageCacheEntry<R>[]
  /** Unmounts the pages of a location, or those that pass a test. The page on show goes once left. */
  evict(target: L | ((entry: PageCacheEntry<R>) => unknown)): void
  /** Evicts every page. */
  clear(): void
  /** Mounts the current page afresh, whether or not it is kept. */
  reload(): void
}

/** What the cache needs from a version of Vue. */
export interface Driver extends Keeper {
  /** Has the instances of an entry unmounted. */
  discard(entry: Entry): void
}

export type CreateDriver = (tenants: Tenants, binding: Binding) => Driver

const describe = ({ id, route, level }: Entry): PageCacheEntry<Route> =>
  Object.freeze({ key: id, route, depth: level })

export function createPageCache(
  createDriver: CreateDriver,
  options?: PageCacheOptions<Route>,
): PageCache<Route, RawLocation> & Plugin {
  checkOptions('pageCache', options, {
    default: policyRule,
    max: {
      expected: 'a whole number of 1 or more',
      accepts: (max) => (Number.isInteger(max) && (max as number) > 0) || max === Infinity,
    },
  })
  let attached: { binding: Binding; tenants: Tenants } | undefined

  function evict(target: RawLocation | ((entry: PageCacheEntry<Route>) => unknown)): void {
    if (!attached) return
    const { binding, tenants } = attached
    if (typeof target === 'function')
      return tenants.store.evict((entry) => !!target(describe(entry)))
    const { router, api, scope } = binding
    const { route } = api.link.resolve(router, { to: target }, scope.current)
    tenants.store.evict(tenants.store.standsFor(route))
  }

  const cache: PageCache<Route, RawLocation> & Plugin = {
    name: 'pageCache',
    attach(binding: Binding): void {
      if (attached || binding.keeper) throw routerError('PLUGIN_REUSED', 'pageCache')
      const fallback = (options?.default ?? false) as Policy
      const tenants = createTenants(binding, fallback, options?.max ?? 50, (entry) =>
        driver.discard(entry),
      )
      const driver = (binding.keeper = createDriver(tenants, binding))
      attached = { binding, tenants }
      binding.core.hooks.start.add(() => cache.clear)
    },
    get entries(): PageCacheEntry<Route>[] {
      return attached?.tenants.store.listed.value.map(describe) ?? []
    },
    evict,
    clear: () => evict(() => true),
    reload: () => attached?.tenants.store.reload(),
  }
  return cache
}
