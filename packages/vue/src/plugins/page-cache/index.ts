import type { RawLocation, Route } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import { definePlugin, type PluginContext, type RouterPlugin } from '../define'
import { checkOptions } from '../shared/options'
import { policyRule, type Policy } from './policy'
import type { CacheEntry } from './store'
import { createPageInstances, type PageInstances } from './instances'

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
  /** How deeply the page's view is nested. 0 for the outermost. */
  readonly depth: number
}

/** What `pageCache` gives: the plugin, and the handle on its cache. */
export interface PageCache<R, L> extends RouterPlugin {
  /** The kept pages, in the order in which they were opened. Reactive. */
  readonly entries: readonly PageCacheEntry<R>[]
  /** Unmounts the pages of a location, or those that pass a test. The active page goes once left. */
  evict(target: L | ((entry: PageCacheEntry<R>) => unknown)): void
  /** Evicts every page. */
  clear(): void
  /** Mounts the current page afresh, whether or not it is kept. */
  reload(): void
}

/** Makes one version of Vue keep the pages. Gives a function that unmounts those of an entry. */
export type KeepPages = (
  instances: PageInstances,
  context: PluginContext,
) => (entry: CacheEntry) => void

type Handle = Omit<PageCache<Route, RawLocation>, 'name'>

const describe = ({ id, route, level }: CacheEntry): PageCacheEntry<Route> =>
  Object.freeze({ key: id, route, depth: level })

export function createPageCache<R, L>(
  keepPages: KeepPages,
  options?: PageCacheOptions<R>,
): PageCache<R, L> {
  checkOptions('pageCache', options, {
    default: policyRule,
    max: {
      expected: 'a whole number of 1 or more',
      accepts: (max) => (Number.isInteger(max) && (max as number) > 0) || max === Infinity,
    },
  })

  function setup(context: PluginContext): Handle {
    const fallback = (options?.default ?? false) as Policy
    const instances = createPageInstances(context, fallback, options?.max ?? 50, (entry) =>
      discard(entry),
    )
    const discard = keepPages(instances, context)
    const { store } = instances
    const clear = (): void => store.evict(() => true)
    context.onStart(() => clear)
    return {
      get entries(): PageCacheEntry<Route>[] {
        return store.listed.value.map(describe)
      },
      evict: (target) =>
        store.evict(
          typeof target === 'function'
            ? (entry) => !!target(describe(entry))
            : store.shownBy(context.resolve(target)),
        ),
      clear,
      reload: store.reload,
    }
  }

  // Before it has a router, and on the server, the cache is empty.
  const idle = { entries: [], evict: noop, clear: noop, reload: noop }
  const plugin: RouterPlugin = definePlugin('pageCache', setup)
  return Object.assign(plugin, idle)
}
