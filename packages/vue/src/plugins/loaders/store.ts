/** Keeps the pool in step with the routes that are in use, and the views in step with the pool. */
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { RawLocation, Route } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import type { LoadersOptions } from '../../types/loaders'
import type { PluginContext } from '../define'
import { createReport, warnIfNotFound } from './failures'
import { Redirect } from './interrupts'
import type { Load } from './load'
import { createPool, type Pool } from './pool'
import { createRoutes, type Routes } from './routes'
import { createViews, type Uncached, type Views } from './views'

/** A navigation or a component that needs the data of a route. */
export interface DataReader {
  route: Route
  /** A deactivated page keeps its data, and none of it is loaded again. */
  isActive: boolean
  /** Whether it is a navigation, whose route no view shows yet. */
  isAhead?: boolean
}

export interface Store {
  readonly pool: Pool
  readonly routes: Routes
  readonly views: Views
  readonly readers: Set<DataReader>
  /** The router's route. */
  current: Route
  /** The route of the page behind, while the router's is in a modal. */
  behind?: Route
  /** Set while the router's route has a `pending` view. It takes the step that shows the page. */
  reveal?(show: () => void): void
  /** Starts the loads that are missing or stale, and drops those that nobody needs. */
  update(): void
  /** Runs the loads that pass a test again, and those that need them. */
  refresh(test: (load: Load) => unknown): Promise<void>
  /** Loads a route's data ahead of need: all of it, or only what allows `prefetch`. */
  warm(route: Route, isPrefetch?: boolean): Promise<void>
}

export function createStore(
  context: PluginContext,
  options: LoadersOptions,
  uncached: Uncached,
): Store {
  const report = createReport(context, options.onError)
  const pool = createPool(options.context, context.shallowRef({}), update, report)
  const routes = createRoutes(context, pool)
  // A view may be given a route that no navigation has led to.
  const views = createViews(context, uncached, (route) => {
    const reader = { route, isActive: true }
    start(route)
    views.show(route, routes.obstacleOf(route))
    readers.add(reader)
    void whenIdle(() => routes.loadsOf(route)).then(() => readers.delete(reader))
  })
  const readers = new Set<DataReader>()
  /** The loads that `warm` is waiting for. */
  const early = new Set<Load[]>()
  /** The errors that have been acted on since their route arrived. */
  const handled = new WeakSet<object>()
  let isNavigating = false

  const start = (route: Route): Load[] =>
    routes.loadersOf(route).map((loader) => pool.obtain(loader, route))
  const whenIdle = (list: () => Load[]): Promise<void> =>
    pool.until(() => !list().some(({ running }) => running))
  const onScreen = (): Route[] => (store.behind ? [store.behind, store.current] : [store.current])
  const activeReaders = (): DataReader[] => [
    ...onScreen().map((route) => ({ route, isActive: true })),
    ...[...readers].filter(({ isActive }) => isActive),
  ]

  function show(route: Route): void {
    const { current, reveal } = store
    const obstacle = routes.obstacleOf(route)
    if (route !== current || !reveal || (obstacle && !obstacle.error)) {
      return views.show(route, obstacle)
    }
    // The `pending` view stays until the other plugins are ready for the page.
    store.reveal = noop
    reveal(() => {
      if (route === store.current) store.reveal = undefined
      update()
    })
  }

  function update(): void {
    for (const { route, isAhead } of activeReaders()) {
      start(route)
      if (!isAhead) show(route)
    }
    const shown = onScreen().flatMap((route) => routes.loadsOf(route))
    const used = [...readers].map(({ route }) => routes.loadsOf(route))
    for (const load of shown) load.isEarly = false
    pool.keepOnly([shown, ...used, ...early].flat())
    pool.notify()
    if (!isNavigating) onScreen().forEach(actOnErrors)
  }

  /** A lazy loader, a slow one or a reload has no navigation to redirect or fail. */
  function actOnErrors(route: Route): void {
    const loads = routes.loadsOf(route)
    const obstacle = views.obstacleOf(route)
    const redirect = loads.find(({ error, running }) => !running && error instanceof Redirect)
    const error = (redirect?.error ?? (!obstacle?.view && obstacle?.error)) as object | undefined
    if (!error || handled.has(error)) return
    handled.add(error)
    if (__DEV__) warnIfNotFound(error, route)
    if (!(error instanceof Redirect)) return context.reportError(error)
    const router = context.router as object as { replace(to: RawLocation): Promise<unknown> }
    void new Promise((resolve) => resolve(router.replace(error.location))).catch(noop).then(() => {
      error.hasEnded = true
      update()
    })
  }

  context.guard('start', () => void (isNavigating = true))
  context.onEnd(({ status }) => {
    // Another navigation follows these.
    isNavigating = status === 'cancelled' || status === 'redirected'
  })

  const store: Store = {
    pool,
    routes,
    views,
    readers,
    current: START_LOCATION,
    update,
    refresh(test) {
      pool.expire((load) => test(load) || load.hadNeeds)
      update()
      return whenIdle(() => activeReaders().flatMap(({ route }) => routes.loadsOf(route)))
    },
    async warm(route, isPrefetch) {
      update()
      const loads = routes
        .loadersOf(route)
        .filter((loader) => !isPrefetch || loader.prefetch)
        .map((loader) => pool.obtain(loader, route))
      for (const load of loads) load.isEarly ||= !!load.running
      early.add(loads)
      await whenIdle(() => loads)
      early.delete(loads)
    },
  }
  return store
}
