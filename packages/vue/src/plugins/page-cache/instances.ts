/** Follows the page instances, and gives each the last route that was its own. */
import { warn } from '@switchyard/core/diagnostics/report'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route } from '@switchyard/core/types'
import type { PluginContext, PluginPage } from '../define'
import { declaredPolicy, type Policy } from './policy'
import { createStore, type CacheEntry, type ShallowRef, type Store } from './store'

/** What a view's render has settled for its page. */
export interface RenderedPage {
  page: PluginPage
  entry: CacheEntry | undefined
  /** Changes when a page that is not kept must mount afresh. */
  reloads: number
}

/** A page instance. */
export interface PageInstance {
  readonly rendered: RenderedPage
  readonly isWrapped: boolean
  /** The page that this one is inside. */
  readonly outer: PageInstance | undefined
  readonly route: ShallowRef<Route>
  current: Route
}

/** The part of the cache that a version of Vue works with. */
export interface PageInstances {
  readonly store: Store
  readonly all: Set<PageInstance>
  /** For a view's render. Nothing, if the page has been evicted while its view is deactivated. */
  prepare(page: PluginPage): RenderedPage | undefined
  add(rendered: RenderedPage, isWrapped: boolean, outer: PageInstance | undefined): PageInstance
  remove(instance: PageInstance): void
}

export function createPageInstances(
  context: PluginContext,
  fallback: Policy,
  max: number,
  onDrop: (entry: CacheEntry) => void,
): PageInstances {
  let arrived = START_LOCATION
  /** The routes that were shown over another page. None of their pages is kept. */
  const inFront = new WeakSet<Route>()
  const all = new Set<PageInstance>()
  const some = (test: (instance: PageInstance) => unknown): boolean => [...all].some(test)
  const isCached = (entry: CacheEntry): boolean =>
    some(({ rendered, isWrapped }) => isWrapped && rendered.entry === entry)

  const store = createStore(context, {
    fallback,
    max,
    onDrop,
    isUnwrapped: ({ components }, level) =>
      some(({ rendered: { entry, page } }) => {
        return (
          entry?.hasNoKeepAlive && page.depth === level && components![page.view] === page.component
        )
      }),
  })

  function entryAt(route: Route, level: number): CacheEntry | undefined {
    const entry = store.entriesAt(route)[level]
    return entry?.hasNoKeepAlive ? undefined : entry
  }

  function entryOf({ isPinned, route, depth }: PluginPage): CacheEntry | undefined {
    const entry = isPinned ? store.find(route, depth) : store.entriesAt(route)[depth]
    return entry?.hasNoKeepAlive ? undefined : entry
  }

  function isOwnRoute(
    { rendered: { page, entry }, isWrapped }: PageInstance,
    route: Route,
  ): boolean {
    // As under vue-router, `route` on a view does not change the `$route` of an ordinary page.
    if (page.isPinned && !(entry && isWrapped)) return true
    return (
      route.matched.filter((record) => record.components)[page.depth]?.components![page.view] ===
        page.record.components![page.view] &&
      (!isWrapped || entryAt(route, page.depth) === entry)
    )
  }

  context.onArrive((navigation) => {
    const { to, from, move, behind, keepsPage } = navigation
    if (behind) inFront.add(to)
    if (keepsPage) return
    arrived = behind?.route ?? to
    const errors = store.arrive({
      to: arrived,
      from,
      move: { ...move, entry: behind?.entry ?? move.entry },
    })
    // A set keeps the order of insertion, so outer pages come first.
    all.forEach(refresh)
    if (errors.length) throw errors[0]
  })

  function refresh(instance: PageInstance): void {
    const route = instance.outer?.current ?? arrived
    if (isOwnRoute(instance, route)) instance.route.value = instance.current = route
  }

  /** Once all of an entry's views have rendered, it is clear whether any of them can keep it. */
  function checkWrapped({ entry, page: { record, isPinned } }: RenderedPage): void {
    // A second view of a page, such as a preview, says nothing about the page's own view.
    if (isPinned && entryAt(arrived, entry?.level ?? 0) !== entry) return
    if (!entry || entry.hasNoKeepAlive || entry.isDropped || isCached(entry)) return
    if (__DEV__ && declaredPolicy(record)) warn('NO_KEEP_ALIVE', record.path)
    entry.hasNoKeepAlive = true
    store.evict((other) => other === entry)
  }

  return {
    store,
    all,
    prepare(page: PluginPage): RenderedPage | undefined {
      if (inFront.has(page.route)) return
      void store.changesAt(page.depth).value
      const entry = entryOf(page)
      const isEvicted = entry?.isDropped && !page.isActive
      // Another route of the same record may have another key.
      if (isEvicted || typeof (declaredPolicy(page.record) ?? fallback) !== 'boolean')
        page.followRoute()
      if (isEvicted) return (page.component = undefined)
      // A route from a deep `ref` holds a proxy of the component, which Vue would take for another.
      if (page.isPinned && entry && page.component === page.record.components![page.view]) {
        page.component = entry.record.components![page.view] as object
      }
      const reloads = store.reloadsAt(page.depth)
      return { page, entry: entry?.isDropped ? undefined : entry, reloads }
    },
    add(rendered: RenderedPage, isWrapped: boolean, outer: PageInstance | undefined): PageInstance {
      const { page, entry } = rendered
      const route = page.isPinned && entry ? entry.route : page.route
      const instance: PageInstance = {
        rendered,
        isWrapped,
        outer,
        route: context.shallowRef(route),
        current: route,
      }
      all.add(instance)
      // An `out-in` transition mounts a page some time after its view has rendered.
      refresh(instance)
      if (!isWrapped) Promise.resolve(rendered).then(checkWrapped)
      return instance
    },
    remove(instance: PageInstance): void {
      const { entry } = instance.rendered
      if (!all.delete(instance) || !entry || isCached(entry)) return
      // It went with its parent, or by the `max` of its `<keep-alive>`.
      if (entryAt(arrived, entry.level) !== entry) store.evict((other) => other === entry)
    },
  }
}
